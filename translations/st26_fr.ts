<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
    <name>st26::Message</name>
    <message>
        <source>the form of the report; text by default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>write the report to this file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>whose requirements apply; wipo by default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>show this help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 See st26 %2 --help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>This command needs %n file(s). See st26 --help.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many. See st26 --help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the file to write with -o.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;. Choose from: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard output cannot be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report would replace %1. Give it another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1:%2: %3</source>
        <comment>file, line and message</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds translations. Name the listing that they belong to before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>file and message</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sequence could be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output would replace %1. Give it another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of a listing cannot be written as XML, as its numbers would have gaps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file to write: .xml, .fasta, .gb, .csv, .txt, .html or .xlf</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for sequences that name none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for sequences that state no type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>prefix, suffix, lowercase, or the file of a legend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>set the applicant&apos;s name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>set the English title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>set the applicant&apos;s file reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>write the identifiers of Annex V</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sheet of a workbook to read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>also write headers and names as notes, which are published</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>write only these SEQ ID NOs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>write the log of changes to this file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imports and exports. Several inputs are appended in order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checks a listing against the text of its application, as .docx or plain text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compares two listings. Either may be an ST.25 file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no rule &quot;%1&quot;. st26 rules lists them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With --rule %1, this would be done: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1: %n repair(s) made. Left: %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Applies the safe fixes; with --rule, that rule&apos;s fixes of either grade.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file to write</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>apply this rule&apos;s fixes; may be repeated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checks, repairs and converts WIPO ST.26 sequence listings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit status: 0 done; 1 errors or differences found; 2 wrong usage, or a file that cannot be read or written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;. See st26 --help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists the rules, or explains one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the form of the list; text by default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: CDS features completed: %2. Proteins appended: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds each missing translation, protein and protein_id.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checks listings against the standard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the new value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type is DNA, RNA or AA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a feature key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a qualifier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the residue as one letter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the text to find.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sequence is a protein</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is marked as a pseudogene, which has no translation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its exception qualifier says that the protein does not follow from the bases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sequence holds characters that are not nucleotides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>codon %1 is a stop, before the end of the CDS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it codes for no amino acid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its protein_id &quot;%1&quot; is not a SEQ ID NO</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its translation holds characters that are not amino acids</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its translation differs from what its bases code for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SEQ ID NO %1: CDS %2 was left as it is, because %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feature %1 (%2), %3: %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feature %1 (%2): %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the modification.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glycine has no D form.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residue %1 is %2, which names no one amino acid. Mark it as modified and give its full name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe the variant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole sequence would be %1. Set its type instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A molecule of DNA and RNA is a synthetic construct (¶55), so that replaces &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the residues first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a SEQ ID NO, or a range such as 1-200.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The listing has no SEQ ID NO %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The residues of %1 &quot;%2&quot; are gone. Give it a new position or remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The location &quot;%1&quot; of %2 cannot be read, so it has not followed its residues.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The residues of %1 %2 are gone. Give the feature a new location or remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The part &quot;%1&quot; is too short to be listed, and was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The FASTA header &quot;%1&quot; was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text runs from 3&apos; to 5&apos;. A listing needs it from 5&apos; to 3&apos; (¶11).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The labels 5&apos; and 3&apos; were left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text holds more than one FASTA record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot;, at residue %2 of the text, is not an amino acid symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot;, at residue %2 of the text, is not a nucleotide symbol. If this is a protein, set the type to AA first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three-letter amino acids were written with one letter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The final * was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n t in RNA described as thymine (¶19).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n letter(s) changed to upper case.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n letter(s) changed to lower case.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Spaces, line breaks and numbers were left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n u written as t and described as uracil (¶19).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n u written as t (¶14).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>A CDS of SEQ ID NO %1 has lost its protein, which was SEQ ID NO %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The features of SEQ ID NO %1 were not copied to its reverse complement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped sequences are left out: SEQ ID NO %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This format holds neither the general information nor features.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This format holds neither the general information nor non-English values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A publication is an office, a number and a kind code, such as WO|2013999999|A1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line belongs to no sequence: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A header must have the form &lt;name; DNA, RNA or AA; organism&gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 is not residues, and the text is in no format that can be imported: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The %n line(s) are taken as one sequence.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The record has no residues.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record is cut off after %1 residues: it has no closing //.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record states a length of %1, but has %2 residues. Check them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The definition: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These lines have no place in a listing: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The organism &quot;%1&quot; is written &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text from here to the next LOCUS or ID line belongs to no record: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The source was at %1. Its organism is given to the whole sequence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The location of this feature has no exact form in ST.26: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The location %1 is written %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feature &quot;%1&quot; at %2 is written %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The protein_id &quot;%1&quot; gives way to the SEQ ID NO of the protein.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The qualifier %1 &quot;%2&quot; is written as a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Annex I has no place on %1 for:%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sequence is circular, which ST.26 has no field for. Say so in a note if it matters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a PDF document, from which residues cannot be read reliably. Ask for the file that it was made from, or paste the sequences as text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an old Excel (.xls) or Word (.doc) file, or one with a password. Save it as .xlsx, CSV or plain text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an archive. Unpack it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a Word or Rich Text document. Save it as plain text, or copy its table of sequences and paste that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a text file, and is in no format that can be imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is not UTF-8, and is read as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an OpenDocument file. Save it as .xlsx, CSV or plain text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It becomes SEQ ID NO %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n number(s) before it are missing, and are marked as skipped.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Its number is marked as skipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The general information is not taken, as the listing has its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n protein(s) of CDS features appended, from SEQ ID NO %1 (¶92).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>SEQ ID NO %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>record %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>multi-sequence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>plain residues</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GenBank, EMBL or UniProt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>converted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>assumed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The end groups were taken off the residues.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type %1 is judged from the residues.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The residues are in both upper and lower case. If that marks modifications, choose a notation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a terminator or a gap at position %1, which a listing cannot hold (¶28, ¶37). It is kept, for you to mend.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ac- and -NH2 are described by SITE features.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mol_type &quot;%1&quot; is written &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has fewer than %1 specifically defined residues, and so must not be listed (¶8). It is kept, for you to decide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The letter case of %n sequence(s) was changed to that of the standard.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>it is not a label file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it was written by a later version of ST26 Editor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its line %1 is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sequence %1 is no longer the one labelled &quot;%2&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The labels in %1 are not used, because %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The labels are not saved, because %1 cannot be moved aside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The legend was written by a later version of ST26 Editor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 of the legend must have a token, a base or &quot;link&quot;, then DNA, RNA or &quot;any&quot;, then any modification.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 of the legend repeats the token &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The notation has no token for &quot;%1&quot;, at position %2 of the text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The linkage at position %1 of the text does not stand between two residues.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bases that the notation does not mark are taken as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has DNA and RNA segments, and so is DNA and a synthetic construct (¶55).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The notation makes it %1, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recovery data in %1 is damaged, or from a later version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some of the annotation is lost. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut off: the part at byte %1 is incomplete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The primer &quot;%1&quot;: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot;</source>
        <comment>field and value</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The office of %1 is taken to be %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the first applicant is named in ST.26. If this is the rest of that name, add it: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ST.26 has no place for &lt;%1&gt; %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The applicant&apos;s name and the title are taken to be English.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the earliest priority is named in ST.26, and not %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line under &lt;400&gt; is not residues: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a SEQ ID NO.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type is %1, but the residues are amino acids.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second &lt;400&gt; has no &lt;210&gt; of its own: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The annotation goes with the residues: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is too short for ST.26 (¶8), and is marked as skipped. It was: %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The residues were numbered from -%1. They and their features are now numbered from 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feature &quot;%1&quot; has no location, and is written as a note on source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These amino acids under the bases are not both the translation of a CDS and a protein of the listing: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;160&gt; states %1 sequences, but the file has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quotation mark opens a cell of this row, and nothing closes it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cell is under no heading: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column is headed &quot;Sequence&quot;. Column %1 is taken to hold the residues.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column is headed &quot;Sequence&quot;, and none holds residues.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1 is not used: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The XLIFF file must name a target language other than English, by its two-letter code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The translations are in &quot;%1&quot;, but the non-English language of the listing is &quot;%2&quot;. A listing has only one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: the listing has no free text with the id &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: not taken, because &quot;%2&quot; was translated and SEQ ID NO %3 now has &quot;%4&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; has no translation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n translation(s) taken.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The file unpacks to more than the limit of %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged, cut off or protected by a password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no sheet &quot;%1&quot;. The sheets are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; is not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entity declarations are refused.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elements nest deeper than the limit of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its XML cannot be read at line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its transl_table is not a genetic code of Annex I</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its codon_start is not 1, 2 or 3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its location is not valid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a transl_except does not name one of its codons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a single residue is written as one number, not as a range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the range runs backwards, from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a site written with ^ cannot be part of join or order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>^ stands between neighbours, and %1 and %2 are not</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>join and order cannot be used together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>join and order need at least two parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>join, order and complement cannot be used on a protein</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>^ cannot be used on a protein</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>operators are nested more than %1 deep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a closing bracket is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a residue number is missing at its end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a residue number is too large</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a space is not allowed at character %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not allowed at character %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DTD version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Software name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Software version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Production date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Original free text language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Non-English free text language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Application</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Office of filing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Application number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filing date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earliest priority</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Priority office</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Priority number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Priority date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applicant name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language of the applicant name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applicant name in Latin letters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inventor name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language of the inventor name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inventor name in Latin letters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invention title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language of the title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number of sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SEQ ID NO</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequence data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Molecule type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Division</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Publication identifiers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Publication identifier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feature table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residues</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feature key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Qualifiers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Qualifier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Qualifier id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Qualifier name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Qualifier value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Non-English value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name %1 must end in .xml, .fasta, .gb, .csv, .txt, .html or .xlf, which gives the format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>safe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(nothing)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>before:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>after:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n sequence(s) of %1 to %2 residues, %3 in all</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>…and %n more.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Organisms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>General information</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invention title (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequence listing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SEQ ID NO %1, continued</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SEQ ID NO %1: skipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SEQ ID NO %1: %2, length %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SEQ ID NO %1 (was %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: added &quot;%2&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: deleted &quot;%2&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; replaced by &quot;%3&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Passage: &quot;%2&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disclosure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Form</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The listings have the same content.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes to the disclosure: %1. Of numbering: %2. Of form: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes to the sequence listing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earlier listing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Later listing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Additions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deletions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replacements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes of numbering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes of form</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About this list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It identifies the changes, as 37 CFR 1.835(b) asks for a replacement listing. Whether the application as filed supports them is for the applicant to judge and to state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>errors and warnings</comment>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n error(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Check against the specification</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Specification</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Findings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no automatic fix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none: the listing has unsaved changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1: %n sequence(s), %2 (profile %3, checked %4, SHA-256 %5)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checked by ST26 Editor %1 against WIPO ST.26 version 1.7. An office&apos;s own check decides.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Severity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2, %3</source>
        <comment>counts of errors, warnings and notes</comment>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n note(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verification report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SEQ ID NO %1 is never cited.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SEQ ID NO %1 is cited, but the listing does not have it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SEQ ID NO %1 is cited, but is skipped in the listing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The residues beside SEQ ID NO %1 differ from it at position %2: the text has &quot;%3&quot; and the listing &quot;%4&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The residues &quot;%1&quot; are long enough to be listed (¶7), but are in no sequence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequence, now skipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other markup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spelling of the residues</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residues after %1 (now %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residues %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residues %1 (now %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2, %3</source>
        <comment>key, location and part of a feature</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>moved with its residues</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fragment must be longer than the number of mismatches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a PDF document. Use the .docx file that it was made from, or save its text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A specification must be a .docx or plain text file. Save it as one of those.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The translation has %1 at residue %2. A transl_except must say that the codon at %3 codes for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the transl_except</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CDS has a stop at codon %1 (position %2), before its end. Check its location, codon_start and genetic code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the CDS at that stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The translation has %1 at residue %2, but the codon at %3 codes for %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The translation has %n amino acid(s), but the CDS codes for %1. They part at residue %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Translate the CDS again, and update its protein</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CDS ends in the middle of a codon. It should end with its stop codon, or be marked as partial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CDS does not end with a stop codon. It should include one, or be marked as partial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extend it to the next stop: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>transl_except names %1, which lies outside the CDS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>transl_except names %1, which is not one codon in the reading frame of the CDS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>protein_id names SEQ ID NO %1, which the listing does not have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>protein_id names SEQ ID NO %1, which is not a protein.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>protein_id names SEQ ID NO %1, whose residues differ from the translation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link the protein, appending it if need be</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The protein, SEQ ID NO %1, has the organism &quot;%2&quot;. It must have that of its CDS, &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the protein the organism of its CDS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The translation must also be listed as a protein, whose SEQ ID NO is given in protein_id.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coding sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A translation must be what the CDS codes for, under its genetic code, codon_start and transl_except, with no stop before the end. A CDS with an exception qualifier is not judged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review: the CDS is translated again, ended at its stop, or given a transl_except.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A CDS should end with its stop codon unless that end is marked as partial, and have no stop before it (warning).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review: the CDS is extended to the next stop, or marked as partial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A transl_except names one codon of its CDS, or the one or two last bases of a stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A translation of four or more defined amino acids is also listed as a protein of the same organism, and protein_id gives its SEQ ID NO.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review: an identical protein is linked, or a new one appended. No number moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sequence has no source feature, which names its organism and its kind of molecule.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a source feature, for you to give the organism</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sequence may have only one source feature. Describe the origin of a part in a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn it into a note on the same residues</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The source feature is at %1. It must cover the whole sequence, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feature key &quot;%1&quot; is written &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is meant for DNA, but this sequence is RNA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a key for this feature.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a feature key for %2. The nearest is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a feature key for %2. Choose one from Annex I; %3 fits anything.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write %1, and keep &quot;%2&quot; in a note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key %1 is from an earlier version of the standard. It is now %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write %1 with %2 &quot;%3&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The qualifier %1 is from an earlier version of the standard. It is now %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 &quot;%2&quot; is from an earlier version of the standard. It is now &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mod_base is OTHER, so a note must give the full name of the modified nucleotide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a modified &quot;%2&quot;, but position %3 has &quot;%4&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must say what differs. Add a replace or a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must say what differs. Add a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A molecule with DNA and RNA segments must have the type DNA, the organism &quot;synthetic construct&quot; and mol_type &quot;other DNA&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set all three</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No feature says whether residues %1 are DNA or RNA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A disulfide bond joins cysteines (C), but position %1 has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>INIT_MET marks the first residue, so its location should be 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NON_STD marks selenocysteine (U) or pyrrolysine (O), but position %1 has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NON_TER marks an end of the sequence, so its location should be 1 or %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each sequence that is not skipped has exactly one source feature, which covers all of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review: a source is added or stretched; a second one becomes a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A key must be one that Annex I lists for this kind of sequence (error). A key for DNA only is doubtful on RNA (warning).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: letter case is corrected. Review: the nearest key, or a general one with a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Version 1.7 of the standard renamed some keys, qualifiers and values. Other rules read an old name as its successor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe where the successor means the same; otherwise review.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A location is a position (5), a range from low to high (5..20), or a site between neighbours (5^6). Nucleotides may also use join, order and complement; proteins may use neither those nor ^.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: another spelling of the same residues, such as 5 for 5..5. Anything else is review.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every position lies between 1 and the length of the sequence, also in a qualifier such as anticodon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A modified nucleotide outside Annex I table 2 is OTHER, with its full name in a note (error). An abbreviation should stand on the base that it modifies (warning).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A variant must say what differs: in replace or a note for nucleotides, in a note for amino acids.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A molecule whose notes mark segments as DNA and as RNA is listed as DNA, synthetic construct, other DNA (error). Every residue should be in a segment (warning).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review: type, organism and mol_type are set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DISULFID belongs on cysteines, INIT_MET on position 1, NON_STD on U or O, and NON_TER on an end (warning).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spelling of the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first line must be %1, but it is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file must begin with %1, but white space comes before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first line is %1. It must be %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The second line must be %1, but it is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DOCTYPE must stand on line 2, but it is on line %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DOCTYPE names &quot;%1&quot;. It must be %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the first two lines as prescribed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is saved as %1. It must be UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save it as UTF-8</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) given by number, such as %1. The character itself must be written.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Write the characters themselves, throughout the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n reserved character(s) written directly, such as %1. The standard asks for &amp;apos;, &amp;quot;, &amp;gt;, &amp;lt; and &amp;amp;.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Write them as prescribed, throughout the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DTD version is missing. It must be %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DTD version is &quot;%1&quot;. Offices accept only %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The USPTO does not accept the file name &quot;%1&quot;. Use 1 to 60 letters, digits, - or _, followed by .xml.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has %1 bytes. Above 100 MB the USPTO takes it only on disc.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file must be well-formed XML. Until it is, nothing else can be checked, and an office cannot open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review: the text is mended where there is just one way to do so.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line 1 must be the XML declaration and line 2 the DOCTYPE of ST.26. Letter case is free in UTF-8 and in the public identifier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: both lines are written anew.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file must be encoded as UTF-8. A byte-order mark and any kind of line end are accepted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe where the file shows its encoding; review where that has to be guessed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A character may not be given by its number (error). In a value, the five characters that XML reserves are written as entities (warning).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: the same characters are spelt as prescribed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The listing must state DTD version V1_3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: the version is set. Other rules find what else an older listing needs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under the profile us, the file name must be 1 to 60 letters, digits, hyphens or underscores and .xml (error). A file above 100 MB cannot be filed online (warning).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a common name. The organism must have its Latin one, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a genus. Add the species, or write &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The organism &quot;%1&quot; is written &quot;%2&quot; in ST.26.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in our list of organisms, which is not complete. Check its spelling.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in our list of organisms. The nearest name is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has %2 characters. At most 1000 are allowed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The non-English free text language cannot be English.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The listing has non-English free text. State its language in the general information.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The non-English free text language is &quot;%1&quot;, but no qualifier has a non-English value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The non-English value of %1 is empty. Give it or remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not depend on language, so it cannot have the non-English value &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 &quot;%2&quot; has no English value. Many offices require one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not depend on language, so it needs no id.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The qualifier id &quot;%1&quot; is used more than once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The qualifier id &quot;%1&quot; must be q and a number, such as q1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it an unused id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; in %2 is long enough to be listed, so it needs a SEQ ID NO of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Append it as a sequence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The organism is a Latin genus and species, a genus and &quot;sp.&quot;, the scientific name of a virus, &quot;unidentified&quot; or &quot;synthetic construct&quot; (warning). A name that our list lacks may well be right (note).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review: the prescribed or the nearest name is written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A value may have at most 1000 characters. Only a translation may be longer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a language-dependent qualifier may have a non-English value, which is not empty, and whose language the listing states (error). A stated language should be used, and each such value should have an English one (warning; error under the profile us).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is out of place is removed: safe if it is empty, otherwise review.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An id is q and a number above 0, and is used once in the listing (error). Only a language-dependent qualifier needs one (warning).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: an unused id is given, or a needless one removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sequence in replace or PCR_primers that is long enough to be listed must also have its own SEQ ID NO.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review: it is appended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give your own file reference, or the application number if the office has assigned one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing. Give it, or clear the office and the date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing. Give it if it is known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing. Give its two-letter code, such as US, EP or JP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an office code. Use two capitals from WIPO ST.3, such as US, EP or JP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing. Give its two-letter code, such as en, fr or ja.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a language code. Use two small letters from ISO 639-1, such as en, fr or ja.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a real date in the form year-month-day, such as 2023-04-28.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 lies in the future.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The priority date %1 is later than the filing date %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the name of the first applicant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The applicant name &quot;%1&quot; has accents or another script. Give it in plain Latin letters too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the title of the invention.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is already a title in the language &quot;%1&quot;. Give one title for each language.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add at least one sequence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of sequences is not stated. There are %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The listing states &quot;%1&quot; as its number of sequences, but has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SEQ ID NO &quot;%1&quot; must be written without leading zeros.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequence %1 of the file has no SEQ ID NO.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This sequence has the number &quot;%1&quot; where %2 is due. Numbers must run 1, 2, 3… without a gap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Fill the gap with %n skipped sequence(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Renumber all sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The listing must have a file reference or an application number. An application or a priority needs its number (error) and should have its date (warning). A priority is optional.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An application and a priority each name their office by its code in WIPO ST.3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: letter case is corrected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each name and title states its language, and every language is a code of ISO 639-1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: letter case is corrected. Review: a name or a regional code becomes the two-letter code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A date must be a real one, written CCYY-MM-DD (error). It should not lie in the future, nor a priority after the filing (warning).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe if the date has one reading. If it has two, you choose.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first applicant must be named.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An applicant name with characters outside Basic Latin must also be given in Basic Latin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The invention must have a title (error), and should have only one in each language (warning).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A listing has at least one sequence, and states how many, skipped ones included.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: the number is corrected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequences are numbered 1, 2, 3… in the order of the file. The application cites these numbers, so changing them changes what its text means.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review: a gap is filled with skipped sequences, which keeps every number; or all are renumbered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The location %1 names position 0. Residues are counted from 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The location %1 names position %2, but the sequence has only %n residue(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Give the location of this feature, such as 5 or 5..20.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The location &quot;%1&quot; is not valid: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make one feature for each part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The qualifier &quot;%1&quot; is written &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a name for this qualifier.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot have the qualifier &quot;%2&quot;. What it says can go in a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot have the qualifier &quot;%2&quot;. The nearest is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn it into a note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must have the qualifier %2. Add it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add mol_type &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 may have only one %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 &quot;%2&quot; is written &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write its abbreviation, or OTHER with the name in a note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;. It must be %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On oriT, direction must be left or right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is &quot;other&quot;, so a note must say what it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a value for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 takes no value, but has &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A feature cannot have both %1 and %2. Remove one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is used only together with %2. Add that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The allele must have another name than its gene, &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a location with join.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mol_type is &quot;%1&quot;, but the molecule type is %2. One of them must change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mol_type of a synthetic construct must be &quot;%1&quot;, not &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A feature may have only the qualifiers that Annex I lists for its key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: letter case is corrected. Review: the nearest name, a note with the same words, or removal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some keys have mandatory qualifiers. A source needs organism and mol_type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mol_type is added: safe for a protein, which has only one; review for nucleotides.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Qualifiers such as organism, mol_type and translation may stand only once in a feature.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The later one is removed: safe if it says the same, otherwise review.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A value must be one of the choices, or have the form, that Annex I gives. A flag such as pseudo has no value; every other qualifier has one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: letter case and stray spaces. Review: the nearest choice, a note, or removal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some qualifiers exclude each other, such as translation and pseudo. Others need a companion, as sub_strain needs strain, or a location with join.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mol_type must agree with the molecule type. For a synthetic construct it is other DNA or other RNA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review: a mol_type that agrees is written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sequence holds spaces, line breaks or digits, first at position %1. It must hold residues only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sequence has &quot;u&quot;, first at position %1. In ST.26 the uracil of RNA is written &quot;t&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amino acids must be capital letters, but position %1 has &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nucleotides must be small letters, but position %1 has &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write &quot;t&quot; for each &quot;u&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the same residues as prescribed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The protein ends in the terminator &quot;%1&quot;, which must be left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position %1 has the terminator &quot;%2&quot;. The parts on either side must be listed as separate sequences.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the terminator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the first part, and append the others as new sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The protein is written with three letters for each amino acid (&quot;%1&quot;). One capital letter each is required.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write one letter for each amino acid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; at position %2 is not an amino acid. Use the capital letters A to Z.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; at position %2 is not a nucleotide. Use a, c, g, t, or one of m, r, w, s, y, k, v, h, d, b, n.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>This DNA has &quot;u&quot; at %n position(s), first at %1. Uracil in DNA is written &quot;t&quot; and described as a modified base. If it is RNA, change its type.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Write &quot;t&quot; and describe it as uracil</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The length is not stated. The sequence has %n residue(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The stated length is &quot;%1&quot;, but the sequence has %n residue(s). Check that none is missing.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The division is &quot;%1&quot;. In a patent application it is always PAT.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The molecule type is missing. It must be DNA, RNA or AA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The molecule type is &quot;%1&quot;. It must be DNA, RNA or AA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type or paste the residues.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The sequence has %n amino acid(s) other than X. With fewer than 4 it must not be listed.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The sequence has %n nucleotide(s) other than n. With fewer than 10 it must not be listed.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Mark it as skipped, which keeps the other numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A skipped sequence (000) must have no features, but this one has %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove its features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a skipped sequence (000), length, molecule type and division must be present and empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This protein has only the letters A, C, G and T. Check that it is not DNA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The residues and the annotation are the same as in SEQ ID NO %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No feature describes the X at position %1, so it means any one of the 22 amino acids.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No feature describes the n at position %1, so it means any one of a, c, g and t.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For exchange between offices, each sequence needs an identifier such as pat|WO|2013999999|A1|%1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The identifier &quot;%1&quot; must have the form pat|office|publication number|kind|SEQ ID NO.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The identifier &quot;%1&quot; must end in this sequence&apos;s number, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The publication identifier &quot;%1&quot; is for offices to add. An applicant&apos;s listing should not have one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stated length must be the number of residues.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: the length is corrected. The residues stay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The division must be PAT.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: PAT is written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The molecule type must be DNA, RNA or AA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe for letter case and for the names of ST.25, such as PRT. Otherwise review: the type that mol_type or the residues suggest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nucleotides are the small letters of Annex I table 1, which has t but no u. Amino acids are the capitals of table 3. Spaces, digits, gaps and terminators are not allowed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: letter case, spaces, numbering, and u in RNA. Review: u in DNA, which also gets a feature; terminators; three-letter amino acids.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A listed sequence needs 10 specifically defined nucleotides or 4 such amino acids. Only n and X do not count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review: the sequence is marked as skipped. Disclose it in the description instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A skipped sequence has 000 for its residues, an empty length, type and division, and no features.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: the three fields are emptied. Review if features would go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A protein of only A, C, G and T is allowed, but is often DNA with the wrong type (note).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same residues with the same annotation may be listed twice, but are often a slip (note).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An n or X that no feature describes means any ordinary residue. If it stands for a modified or unknown one, or for only some, a feature must say so (note).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offices add a publication identifier to each sequence, so an applicant&apos;s listing should have none (warning). Under the profile exchange it is required, and ends in the SEQ ID NO (error).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review: the identifier is removed, or its number corrected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text &quot;%1&quot; stands between the elements of %2, where no text is allowed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ST.26 has no attribute %1 on %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 may stand only once in %2. This further one holds &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ST.26 has no element %1 in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ST.26 has no %1. It is probably meant to be %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename it to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must stand inside %2, which is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put %1 around it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must come before %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the elements in order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is empty. It must have content or be left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lacks its element %2 (%3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The inventor&apos;s name is given in Latin letters only. Give it as the inventor name too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Structure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elements and attributes must be those of the DTD, in its order, each as often as it allows. A missing value that has a rule of its own, such as the length, is reported by that rule. The profile exchange accepts the Bibliography that the JPO appends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: elements are put in order, and empty lists removed. Review: an element is renamed, put inside the one it lacks, or removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; holds the invisible control character %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; holds &quot;%3&quot; (%4). Only unaccented Latin letters, digits and plain punctuation are allowed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; has a space or a line break before or after it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; has a line break or a tab in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the extra white space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is empty. An optional field without content should be left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any script may be used in the applicant name, the inventor name, titles and non-English values. Everything else must be printable Basic Latin. In the file name this is only a warning.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: typographic quotes, dashes and spaces become plain ones. Review: Greek letters are spelt out and accents dropped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A value should have no white space around it, and no line break or tab within it (warning). Other rules judge the value without the space around it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: the space goes, and a break becomes one space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An optional element or attribute that has no content should be left out (warning). An empty replace is allowed: it means a deletion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe: it is removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a position, an amino acid and the bases, such as (pos:34..36,aa:Phe,seq:gaa)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a date such as 2021, 2021-03 or 2021-03-15</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an accession number with its version, such as AB123456.1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>four numbers joined by dots, such as 3.2.1.23 or 3.2.1.-</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>latitude and longitude, such as 46.22 N 6.14 E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a type and perhaps a name, such as transposon:Tn5, integron or other:name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a label without spaces, such as 4 or 6B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>forward and then reverse primers, such as fwd_name: F1, fwd_seq: acgt, rev_seq: tgca</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the SEQ ID NO of the protein, such as 4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one nucleotide sequence in small letters, or nothing for a deletion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a range such as 5..20</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>satellite, microsatellite or minisatellite, perhaps with a colon and a name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a codon and its amino acid, such as (pos:13..15,aa:Sec)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>amino acids as capital letters, without spaces or a terminator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Says where the sequence comes from. Each sequence needs exactly one, covering all of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Codes for the constant part of an antibody or T-cell receptor, the part that does not vary.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stretch that spells out a protein. Include the stop codon, the three bases that end it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The place where two copies of a chromosome are held together, as shown by experiment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A place where a third strand pushes one of the two DNA strands aside. DNA only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The &quot;diversity&quot; piece, one of those joined to build an antibody or T-cell receptor gene.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A part of a gene that is kept when its RNA copy is cut and rejoined (spliced).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stretch where a named gene lies. Its ends may be approximate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DNA that a cell cuts out when it rearranges its genes. DNA only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A part of a gene that is copied into RNA and then cut out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The &quot;joining&quot; piece, one of those combined to build an antibody or T-cell receptor gene.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Codes for the finished protein, after any trimming. Leave out the stop codon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A place where another molecule attaches, if primer_bind and protein_bind do not fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A man-made change or alternative at this place. Describe it with replace or note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A region of interest that no other key fits. Explain it in a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A place where DNA is broken and joined up in a new way. DNA only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An RNA product that none of the other RNA keys fits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fold or shape of the strand, if stem_loop and D-loop do not fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A piece of genetic material that can, or once could, move to another place in the genome.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A chemically altered nucleotide. Say which one with mod_base.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Messenger RNA: the working copy of a gene, from which a cell makes a protein.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A gene whose RNA does a job without becoming a protein. For rRNA and tRNA use those keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extra bases added at the joins when the pieces of an antibody gene are put together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A group of genes that are switched on together and copied into one RNA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The place where DNA starts to pass from one bacterium to another. DNA only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The place on an RNA where the cell adds a tail of &quot;a&quot; bases.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An RNA that is not yet in its final form. If it is wholly unprocessed, use prim_transcript.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An RNA just as it was copied from the gene, before any cutting or other change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where a primer (a short strand that starts copying) attaches. Not for the primer itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Codes for a part of a protein that is cut off to give the finished form.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A place where a protein holds on to the strand. Name the protein with bound_moiety.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A control region, such as a promoter that turns a gene on. Give its regulatory_class.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stretch in which a pattern of bases occurs again and again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The place where copying of the whole molecule begins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ribosomal RNA: part of the cell&apos;s protein-making machine. Give its size with product.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The &quot;switch&quot; part of an antibody gene, which lets a cell change the class of its antibody.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Codes for a tag at the start of a protein that sends it out of the cell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A hairpin shape, where a strand folds back and pairs with itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A short stretch that occurs once in a genome and serves as a marker on its map. DNA only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The protective end of a chromosome, as shown by experiment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bacterial RNA that tags unfinished proteins so that the cell destroys them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Codes for a tag at the start of a protein that sends it to a compartment of the cell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transfer RNA: a small RNA that brings one amino acid to a protein being built.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A short stretch whose bases are unknown or could not be read with confidence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Codes for the variable part of an antibody or T-cell receptor, which recognizes the target.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The &quot;variable&quot; piece, the largest of those joined to build a V_region.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A difference found in nature at this place. Describe it with replace or note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The end of an RNA, after the part that codes for protein.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The start of an RNA, before the part that codes for protein.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An amino acid that takes part in an enzyme&apos;s reaction. Use one feature for each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A place where a chemical group attaches. Name the group in a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stretch that holds calcium.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An amino acid with a sugar attached. Give the kind of link in a note, such as N-linked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stretch that makes up a chain of the finished protein.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stretch where spirals wind around each other like the strands of a rope.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stretch that is unusually rich in one or a few amino acids.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A place where reports of the sequence disagree. A note can say how, such as K -&gt; Q.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bond, not a disulfide, tying two amino acids together. 4..9 links positions 4 and 9.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sulfur bridge between two cysteines (C). 4..9 links positions 4 and 9. Needs a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stretch that holds on to DNA. Give its type in a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A part of the protein that folds into a shape of its own. Give its type in a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stretch shaped like a spiral. Only for a protein whose 3D structure is known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Says that the methionine (M) at position 1 is cut off after the protein is made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stretch that sits inside a membrane but does not pass through it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An amino acid with a fatty molecule attached. Name the altered amino acid in a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A place that holds a metal ion. Name the metal in a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An amino acid altered after the protein was made. Name it in a note, such as 3Hyp.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A short pattern, 20 amino acids at most, that has a biological meaning.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A place that was changed on purpose in an experiment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marks one of two rare amino acids: selenocysteine (U) or pyrrolysine (O).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put on the first or last position to say that the real protein continues beyond it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stretch that holds a nucleotide phosphate, such as ATP. Name it in a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A short piece that is cut out of the protein and has an effect of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A part that is cut off as the protein matures or becomes active.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any stretch of interest. A note can say why it matters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stretch that occurs more than once in this protein.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tag at the start of the protein that sends it out of the cell and is then removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One position of interest, such as a D-amino acid or a man-made one. Describe it in a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A flat, stretched-out part (beta strand). Only for a protein whose 3D structure is known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A part of a membrane protein that lies on one side of the membrane.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stretch that passes right through a membrane.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tag that sends the protein to a compartment of the cell, such as a mitochondrion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sharp bend in the chain. Only for a protein whose 3D structure is known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A place where the amino acid is unknown or in doubt. Use it for an X that means unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A place where amino acids may be swapped, added or left out. List the options in a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A different form that arises when a cell splices or reads the same gene another way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A zinc finger: a small fold held together by zinc. Give its type in a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kind of molecule, such as genomic DNA. Man-made: other DNA or other RNA. Any protein: protein.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A short comment in your own words, 1,000 characters at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scientific name, such as Homo sapiens. Man-made: synthetic construct. Not known: unidentified.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of this version of the gene, such as adh1-1. It must differ from the gene&apos;s name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The three bases a tRNA reads with, and its amino acid, such as (pos:34..36,aa:Phe,seq:gaa).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of the molecule that attaches here, such as GAL4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line of laboratory-grown cells that the sequence came from, such as HeLa.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kind of cell that the sequence came from, such as neuron.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chromosome that the sequence came from, such as 7 or X.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Says that the RNA was spliced into a ring. Takes no value; the location needs a join.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of the clone (laboratory copy) that the sequence came from. Give only one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of the collection of clones that the sequence came from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The base of the feature at which reading in threes begins: 1, 2 or 3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The person or institution that gathered the sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the sample was gathered, such as 2021-03-15, 2021-03 or 2021.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The public database entry to compare with, as number and version, such as AJ634337.1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The variety of plant, bred by people, that the sequence came from. If wild, use variety.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The organism&apos;s stage of life when it was sampled, such as embryo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which way copying runs along the sequence: left, right or both. On oriT, only left or right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The enzyme&apos;s class number, in four parts, such as 3.4.21.4, or 3.4.21.- if one is uncertain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A population of the species that is adapted to its own habitat, such as Columbia.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Says that the DNA came from a mixed sample, such as soil, and no known organism. Takes no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why the protein differs from a normal reading of the bases, such as RNA editing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much of a population has this feature, such as 0.25 or 1 in 4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What this part of the sequence does, if the gene or product name does not make it clear.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gene&apos;s short symbol, such as BRCA1. Put its full name in standard_name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another or an earlier symbol for the gene. Give the main symbol with gene as well.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Says that an immune-system gene is still as inherited, not rearranged. Takes no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of a family of related haplotypes, often used to trace ancestry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of a set of gene versions that are inherited together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The organism in or on which the source organism lives in nature, such as Homo sapiens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The expert who determined which organism the sample is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The particular individual or sample that the sequence came from, such as patient 12.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The material or place that the sample was taken from, such as forest soil.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The organism used to grow the source organism in the laboratory, such as Escherichia coli.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The latitude and longitude where the sample was gathered, such as 46.22 N 6.14 E.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Says that the DNA is from the larger nucleus of an organism that has two kinds. Takes no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the feature lies on a map of the genome, such as 17q21.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The counterpart of sex in bacteria, fungi and the like, such as plus or MAT-1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kind of movable element, with its name after a colon if wanted, such as transposon:Tn5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The code of the altered nucleotide, such as m5c. If it has none, use OTHER and name it in a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kind of non-coding RNA, such as siRNA. If none fits, choose other and add a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The place of this exon or other part in its series, with no spaces, such as 3 or 2A.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of the group of genes, copied as one RNA, that this belongs to, such as lac.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The compartment of the cell that the sequence came from, such as mitochondrion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The short strands used to copy the sequence, such as fwd_seq: acgtacgtac, rev_seq: ttgcattgca.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The trait that this feature gives the organism, such as drought tolerance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of the natural plasmid (DNA apart from the chromosomes) that the sequence came from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of the subgroup of a population that the sample came from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of the protein or RNA made from this feature, such as insulin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SEQ ID NO, in this listing, of the protein that this CDS codes for, such as 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Says that the sequence is from a virus lodged in another organism&apos;s genome. Takes no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Says that the feature does not work, though it is not known as a pseudogene. Takes no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marks a gene copy that no longer works and says how it arose, such as processed or unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Says that an immune-system gene has been reshuffled by the body. Takes no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kind of DNA exchange at this place, such as meiotic. If none fits, choose other and add a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kind of control region, such as promoter. If none fits, choose other and add a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bases that take the place of those at this location, such as gt. Leave empty for a deletion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Says that reading skips or repeats bases partway. Takes no value; the location needs a join.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of the family that the repeat belongs to, such as Alu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the repeats are arranged, such as tandem (side by side) or inverted (facing each other).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first and last position of one copy of the repeated pattern, such as 11..16.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bases of the repeated pattern, such as ttaggg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kind of many-times-repeated DNA, with its name if wanted, such as microsatellite: DC130.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which piece of a virus&apos;s divided genome the sequence came from, such as 4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subtype of the species, as told apart by antibodies. For bacteria, serovar is preferred.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subtype of a bacterium, as told apart by antibodies, such as Typhimurium.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sex of the animal or plant that the sequence came from, such as female.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The accepted name of the feature, written out. Put a gene&apos;s short symbol in gene.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The strain (genetic line) that the sequence came from, such as K-12.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of the subclone (a clone made from a clone) that the sequence came from. Give only one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subspecies of the organism that the sequence came from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A line derived from a strain, such as MG1655. Give the parent with strain as well.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first and last position of the tag that a tmRNA codes for, stop included, such as 90..122.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of the tissue collection that the sequence came from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tissue that the sequence came from, such as kidney.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One codon (three bases) that is read in an unusual way, such as (pos:13..15,aa:Sec).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of the genetic code used to read the bases, such as 11. Without it, 1 is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Says that pieces of two separate RNAs are joined. Takes no value; the location needs a join.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The protein that this CDS spells out, one capital letter for each amino acid, such as MKTAY.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The natural variety of plant or fungus that the sequence came from. If bred, use cultivar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>XML cannot hold the control character %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an ST.25 text listing, not ST.26 XML. It must be converted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a FASTA file, not ST.26 XML. It must be converted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a multi-sequence file, not ST.26 XML. It must be converted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a GenBank file, not ST.26 XML. It must be converted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an EMBL or UniProt file, not ST.26 XML. It must be converted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a SnapGene file, not ST.26 XML. It must be converted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a PDF document, not ST.26 XML. Ask for the file that it was made from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a zip archive, or a Word or Excel file, not ST.26 XML. If the listing is inside, unpack it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a gzip archive, not ST.26 XML. Unpack it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an old Word (.doc) or Excel (.xls) file, not ST.26 XML.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a Rich Text (RTF) document, not ST.26 XML. Save it as plain text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a text file, and so not ST.26 XML.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is plain text, not ST.26 XML, which begins with &lt;?xml.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 GB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a folder, not a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The invisible control character %1 is not allowed in XML.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace each control character by a space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a value, &gt; must be written &amp;gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it as &amp;gt;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The listing has ended, but &quot;%1&quot; follows. Nothing may come after &lt;/ST26SequenceListing&gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove what follows the listing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text &quot;%1&quot; stands before the listing begins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove that text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;%1; belongs to HTML. XML knows only &amp;amp;, &amp;lt;, &amp;gt;, &amp;quot; and &amp;apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace each HTML entity by its character</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The &amp; in &quot;%1&quot; must be written &amp;amp;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write each such &amp; as &amp;amp;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The comment that begins here is never closed with --&gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CDATA section that begins here is never closed with ]]&gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The instruction that begins here is never closed with ?&gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DOCTYPE that begins here is never closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The &lt; in &quot;%1&quot; must be written &amp;lt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write each such &lt; as &amp;lt;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the tag &lt;%1&gt;, a quotation mark is missing or a value holds a &lt; that must be written &amp;lt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tag %1 lacks its closing &gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the &gt;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This &lt; begins no tag. In text it must be written &amp;lt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;/%1&gt; closes an element that was never opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;%1&gt; on line %2 is closed by &lt;/%3&gt; on line %4. The two names must be the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close it with &lt;/%1&gt;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it with &lt;%1&gt;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;%1&gt;, opened on line %2, is never closed: &lt;/%1&gt; is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &lt;/%1&gt; on line %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut off before the listing begins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut off: it ends inside &lt;%1&gt;, opened on line %2. Part of the listing may be missing; get a complete copy if you can.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the missing end tags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands before the XML declaration, which must come first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove what stands before the declaration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not well-formed XML.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file must be UTF-8, but the byte 0x%1 here is not. It was probably saved as %2, in which this reads &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the file as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is XML, but not an ST.26 sequence listing: its outermost element is &lt;%1&gt;, where a listing has &lt;ST26SequenceListing&gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1: elements are nested deeper than the limit of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DOCTYPE declares the entity &quot;%1&quot;. A listing may use only the five predefined entities, so the file is not read. Remove the declaration and write its text out in full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not well-formed XML: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import translations</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>&amp;All %n sequence(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Give free text its ids</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To write ST.26 XML, use Save As or Export for filing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Translate every CDS</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n CDS feature(s) changed.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Put the caret in a codon of a CDS first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the codon as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CDS cannot be translated, because %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n repair(s) made. The Tools menu has the log.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Fix the findings of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply safe fixes</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n change(s) made by fixes since the listing was opened.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Add sequence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove SEQ ID NO %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark as skipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the reverse complement</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n sequence(s) copied.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Paste sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>This touches %n sequence(s). Chosen: %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (usual for %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n amino acid(s): too few to be listed as a sequence.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n amino acid(s). The protein is appended as SEQ ID NO %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n amino acid(s). The CDS is linked to SEQ ID NO %1, which is this protein.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n amino acid(s). SEQ ID NO %1 is changed to this protein.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Translate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earlier: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Later: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The listing has %n error(s). An office is likely to reject it.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Export for filing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before SEQ ID NO %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>For the %n selected:</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (%2): %n record(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Log (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>&amp;Import %n sequence(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Import sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n sequence(s) imported.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 %2, with %n feature(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Replace the legend &quot;%1&quot;?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe residues %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace residues %1 by %2?</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n reading frame(s), the longest first.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Add coding sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>This changes the SEQ ID NO of %n sequence(s). The description and the claims must cite the new numbers.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Edit the XML source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved work would not survive a crash. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is also open in another window. Changes made there are not shown here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was changed by another program after it was opened here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n thing(s) still to do</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not ready: %n error(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Change &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residue %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type residues</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pasted text holds no residues.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was pasted. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste residues</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type was set to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no residue %1: the sequence has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>→ SEQ ID NO %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n finding(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>name and help</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add qualifier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove qualifier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply safe fixes (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Fix all %n of this rule…</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2, on the reverse strand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a position from 1 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>amino acids %1 of a CDS</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n different: %1</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Only the first %1 hits are shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n hit(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>SEQ ID NO %1 is skipped. It keeps its number, so that no other sequence moves (¶58).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update translation and protein</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The forms open once the XML is well-formed. Line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pages cannot be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes to %1 were not saved when ST26 Editor last ran.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They were kept on %1. Cancel leaves them for another time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (inspect mode)</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Selected: %1 (%n residue(s))</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>After residue %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n sequence(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>st26::Ui</name>
    <message>
        <source>Draft, repair and examine WIPO ST.26 sequence listings. Nothing leaves this computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the files in inspect mode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ST.26 listings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;SEQ ID NOs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Continue…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequence files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export sequences…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export for &amp;translation…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export for translation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import tra&amp;nslations…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as P&amp;DF, HTML or text…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readable view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This CDS has no protein in the listing yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No CDS names this protein.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Translate…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Translate &amp;every CDS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find &amp;open reading frames…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read codon as &amp;selenocysteine (Sec)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read codon as &amp;pyrrolysine (Pyl)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Go to protein</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Go to CDS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark as &amp;modified…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark as &amp;D-amino acids</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark as &amp;unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark as a &amp;variant…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark as a D&amp;NA segment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark as an RNA se&amp;gment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This may change what the listing discloses. Check it against the application.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking the listing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply &amp;safe fixes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A safe fix changes the form only: no residue, location or SEQ ID NO changes its meaning.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Log of fixes…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Verification report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;ontents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feature keys and qualifiers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys for DNA and RNA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys for amino acid sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checks listings against WIPO ST.26 version 1.7. This is not WIPO&apos;s software, and an office&apos;s own check decides.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3, with no warranty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Organism names and genetic codes come from NCBI. The French and Japanese translations are model-made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feature &amp;keys and qualifiers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About ST26 Editor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the earlier listing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ST.26 and ST.25 listings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the text of the application</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Word documents and text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Compare with an earlier listing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check against the s&amp;pecification…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A skipped sequence loses its content and keeps its number, so the numbers that the application cites stay right. Deleting moves every later number up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark as &amp;skipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add sequence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Insert before…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reverse complement as a new sequence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move u&amp;p…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move do&amp;wn…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Move to…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit many…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pre&amp;vious sequence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next sequence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copying…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feature key (empty for any)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the organism</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Organism</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set mol_type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location (empty for all residues)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Qualifier (optional)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change a feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New location (optional)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New key (optional)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove a feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a qualifier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set a qualifier, or add it if it is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove a qualifier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Annotate every occurrence of a residue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residue (t for a base, K for an amino acid)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modification</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find and replace in values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Qualifier (empty for any)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark as skipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete and renumber</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move and renumber</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before SEQ ID NO (empty for the end)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit many sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the &amp;reverse strand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Translate a coding sequence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the stop codon. For exons, write join(1..9,20..40); for an open end, &lt;1..&gt;13.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Genetic code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;First codon starts at base</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Protein</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Translate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The location does not end with a stop codon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Old SEQ ID NO</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New SEQ ID NO</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only changes to the &amp;disclosure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;wap sides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log of the import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(none)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported for filing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size in bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a US specification (37 CFR 1.834(c)):</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Co&amp;py paragraph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export for filing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log of fixes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review a fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save log…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What happened</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also &amp;publish names as notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One sequence on each &amp;line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Where</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None: plain residues</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Otherwise names become private labels, which are not in the listing that you file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;heet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Notation of modifications</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L&amp;egend…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For all:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>T&amp;ype</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Organism</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the log…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Legend of a notation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each line has a token, its base or &quot;link&quot;, its sugar, and the name of any modification.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Try it on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Modification</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search table 4, or type the full name of another modification (¶30).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made otherwise (SITE)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made after translation (MOD_RES)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search table 2, or type the full name of another nucleotide (¶17).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Variant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say what may stand here instead, such as &quot;I, A or F&quot; (¶96).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any variant (VARIANT)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From alternative splicing (VAR_SEQ)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the bases that may stand here instead, or a description. Leave it empty for a deletion (¶96).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Natural (variation)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Artificial (misc_difference)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is how an unknown residue is written (¶21, ¶32).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open reading frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also &amp;start codons other than atg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fewest amino acids</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amino acids</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Protein</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add as CDS and translate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>deleted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Old and new numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Renumber</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is more. Save or print the report to see all of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovering unsaved work…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving over it loses those changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save listing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A listing that is being inspected is not written over. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The listing was saved, but its private labels were not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes that are not saved are lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No errors found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That would replace the listing itself. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feature map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left and Right choose a feature. Plus and Minus zoom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type or paste the residues here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste residues</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This protein has terminators inside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each stretch between terminators must be a sequence of its own (¶28).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Split into sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste as it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>XML source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>English</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(skipped)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(not given)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>General</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <comment>SEQ ID NO</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;qualifier…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove qualifier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a qualifier first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only what is not translated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Non-English &amp;language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identical texts share a row: a change here reaches every sequence in its first column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In Latin letters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First applicant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First inventor (optional)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Application: a file reference, or the number once it is filed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earliest priority, if one is claimed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Languages of free text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Original</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Non-English</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file: kept up to date by Export for filing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two letters, such as US, EP or IB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two letters, such as fr or ja</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a suggestion: check it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only for a name in other letters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Down for a suggestion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Title of the invention, in one or more languages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group by rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Explanation and fixes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show or hide these findings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter by word, rule or SEQ ID NO</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was found. The listing is checked again at each change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The filter hides every finding.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find residues, on both strands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to 15 or 3..62</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to a position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both strands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residues, words or SEQ ID NOs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DNA or RNA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peptide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to search for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mismatches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SEQ ID NO, label or organism</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter the sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With errors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With findings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which sequences to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom map in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom map out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latin name, or synthetic construct</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The listing has no sequence yet. Add one, import a file, or drop a file here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this number for a sequence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a sequence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A translation does not agree with the bases.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update translation and protein</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find text, or go to a line number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New listing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Begin with the applicant and the title, then add sequences.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a listing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check, repair or read an ST.26 XML file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From FASTA, GenBank, a spreadsheet or an ST.25 listing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A small, valid listing to try things on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Recent files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can also drop files on this window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show choices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>General information</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequence &amp;list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Search the listing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to SE&amp;Q ID NO</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Go to a position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the &amp;example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export for &amp;filing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Inspect mode (no editing)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Forget recent files and names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sequence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fe&amp;ature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Requirements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also those of the USPTO</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exchange between offices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language changes when ST26 Editor is next started.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tool bar</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
