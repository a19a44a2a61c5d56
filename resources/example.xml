<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE ST26SequenceListing PUBLIC "-//WIPO//DTD Sequence Listing 1.3//EN" "ST26SequenceListing_V1_3.dtd">
<ST26SequenceListing dtdVersion="V1_3" fileName="example.xml" softwareName="ST26 Editor" softwareVersion="0.1.0" productionDate="2026-01-15">
	<ApplicantFileReference>EXAMPLE-001</ApplicantFileReference>
	<ApplicantName languageCode="en">Example Applicant</ApplicantName>
	<InventionTitle languageCode="en">Made-up sequences for trying ST26 Editor</InventionTitle>
	<SequenceTotalQuantity>7</SequenceTotalQuantity>
	<SequenceData sequenceIDNumber="1">
		<INSDSeq>
			<INSDSeq_length>176</INSDSeq_length>
			<INSDSeq_moltype>DNA</INSDSeq_moltype>
			<INSDSeq_division>PAT</INSDSeq_division>
			<INSDSeq_feature-table>
				<INSDFeature>
					<INSDFeature_key>source</INSDFeature_key>
					<INSDFeature_location>1..176</INSDFeature_location>
					<INSDFeature_quals>
						<INSDQualifier>
							<INSDQualifier_name>mol_type</INSDQualifier_name>
							<INSDQualifier_value>other DNA</INSDQualifier_value>
						</INSDQualifier>
						<INSDQualifier>
							<INSDQualifier_name>organism</INSDQualifier_name>
							<INSDQualifier_value>synthetic construct</INSDQualifier_value>
						</INSDQualifier>
						<INSDQualifier>
							<INSDQualifier_name>note</INSDQualifier_name>
							<INSDQualifier_value>expression cassette</INSDQualifier_value>
						</INSDQualifier>
					</INSDFeature_quals>
				</INSDFeature>
				<INSDFeature>
					<INSDFeature_key>regulatory</INSDFeature_key>
					<INSDFeature_location>7..35</INSDFeature_location>
					<INSDFeature_quals>
						<INSDQualifier>
							<INSDQualifier_name>regulatory_class</INSDQualifier_name>
							<INSDQualifier_value>promoter</INSDQualifier_value>
						</INSDQualifier>
					</INSDFeature_quals>
				</INSDFeature>
				<INSDFeature>
					<INSDFeature_key>regulatory</INSDFeature_key>
					<INSDFeature_location>41..47</INSDFeature_location>
					<INSDFeature_quals>
						<INSDQualifier>
							<INSDQualifier_name>regulatory_class</INSDQualifier_name>
							<INSDQualifier_value>ribosome_binding_site</INSDQualifier_value>
						</INSDQualifier>
					</INSDFeature_quals>
				</INSDFeature>
				<INSDFeature>
					<INSDFeature_key>CDS</INSDFeature_key>
					<INSDFeature_location>55..135</INSDFeature_location>
					<INSDFeature_quals>
						<INSDQualifier>
							<INSDQualifier_name>transl_table</INSDQualifier_name>
							<INSDQualifier_value>11</INSDQualifier_value>
						</INSDQualifier>
						<INSDQualifier>
							<INSDQualifier_name>product</INSDQualifier_name>
							<INSDQualifier_value>binding peptide</INSDQualifier_value>
						</INSDQualifier>
						<INSDQualifier>
							<INSDQualifier_name>translation</INSDQualifier_name>
							<INSDQualifier_value>MGKELCAWHTDPSVFRNIQYGEKLAC</INSDQualifier_value>
						</INSDQualifier>
						<INSDQualifier>
							<INSDQualifier_name>protein_id</INSDQualifier_name>
							<INSDQualifier_value>2</INSDQualifier_value>
						</INSDQualifier>
					</INSDFeature_quals>
				</INSDFeature>
				<INSDFeature>
					<INSDFeature_key>regulatory</INSDFeature_key>
					<INSDFeature_location>146..173</INSDFeature_location>
					<INSDFeature_quals>
						<INSDQualifier>
							<INSDQualifier_name>regulatory_class</INSDQualifier_name>
							<INSDQualifier_value>terminator</INSDQualifier_value>
						</INSDQualifier>
					</INSDFeature_quals>
				</INSDFeature>
			</INSDSeq_feature-table>
			<INSDSeq_sequence>gctagcttgacaattaatcatcggctcgtataatgtgtggaaggaggtaaaaccatgggcaaagaactgtgcgcgtggcataccgatccgagcgtgtttcgtaacattcagtatggcgaaaaactggcgtgctaaggatccgcgcaaaaaaccccgcttcggcggggttttttcgc</INSDSeq_sequence>
		</INSDSeq>
	</SequenceData>
	<SequenceData sequenceIDNumber="2">
		<INSDSeq>
			<INSDSeq_length>26</INSDSeq_length>
			<INSDSeq_moltype>AA</INSDSeq_moltype>
			<INSDSeq_division>PAT</INSDSeq_division>
			<INSDSeq_feature-table>
				<INSDFeature>
					<INSDFeature_key>source</INSDFeature_key>
					<INSDFeature_location>1..26</INSDFeature_location>
					<INSDFeature_quals>
						<INSDQualifier>
							<INSDQualifier_name>mol_type</INSDQualifier_name>
							<INSDQualifier_value>protein</INSDQualifier_value>
						</INSDQualifier>
						<INSDQualifier>
							<INSDQualifier_name>organism</INSDQualifier_name>
							<INSDQualifier_value>synthetic construct</INSDQualifier_value>
						</INSDQualifier>
					</INSDFeature_quals>
				</INSDFeature>
				<INSDFeature>
					<INSDFeature_key>DISULFID</INSDFeature_key>
					<INSDFeature_location>6..26</INSDFeature_location>
					<INSDFeature_quals>
						<INSDQualifier>
							<INSDQualifier_name>note</INSDQualifier_name>
							<INSDQualifier_value>bridge within the chain</INSDQualifier_value>
						</INSDQualifier>
					</INSDFeature_quals>
				</INSDFeature>
				<INSDFeature>
					<INSDFeature_key>REGION</INSDFeature_key>
					<INSDFeature_location>8..17</INSDFeature_location>
					<INSDFeature_quals>
						<INSDQualifier>
							<INSDQualifier_name>note</INSDQualifier_name>
							<INSDQualifier_value>binding loop</INSDQualifier_value>
						</INSDQualifier>
					</INSDFeature_quals>
				</INSDFeature>
			</INSDSeq_feature-table>
			<INSDSeq_sequence>MGKELCAWHTDPSVFRNIQYGEKLAC</INSDSeq_sequence>
		</INSDSeq>
	</SequenceData>
	<SequenceData sequenceIDNumber="3">
		<INSDSeq>
			<INSDSeq_length>20</INSDSeq_length>
			<INSDSeq_moltype>DNA</INSDSeq_moltype>
			<INSDSeq_division>PAT</INSDSeq_division>
			<INSDSeq_feature-table>
				<INSDFeature>
					<INSDFeature_key>source</INSDFeature_key>
					<INSDFeature_location>1..20</INSDFeature_location>
					<INSDFeature_quals>
						<INSDQualifier>
							<INSDQualifier_name>mol_type</INSDQualifier_name>
							<INSDQualifier_value>other DNA</INSDQualifier_value>
						</INSDQualifier>
						<INSDQualifier>
							<INSDQualifier_name>organism</INSDQualifier_name>
							<INSDQualifier_value>synthetic construct</INSDQualifier_value>
						</INSDQualifier>
						<INSDQualifier>
							<INSDQualifier_name>note</INSDQualifier_name>
							<INSDQualifier_value>forward primer</INSDQualifier_value>
						</INSDQualifier>
					</INSDFeature_quals>
				</INSDFeature>
			</INSDSeq_feature-table>
			<INSDSeq_sequence>atgggcaaagaactgtgcgc</INSDSeq_sequence>
		</INSDSeq>
	</SequenceData>
	<SequenceData sequenceIDNumber="4">
		<INSDSeq>
			<INSDSeq_length>20</INSDSeq_length>
			<INSDSeq_moltype>DNA</INSDSeq_moltype>
			<INSDSeq_division>PAT</INSDSeq_division>
			<INSDSeq_feature-table>
				<INSDFeature>
					<INSDFeature_key>source</INSDFeature_key>
					<INSDFeature_location>1..20</INSDFeature_location>
					<INSDFeature_quals>
						<INSDQualifier>
							<INSDQualifier_name>mol_type</INSDQualifier_name>
							<INSDQualifier_value>other DNA</INSDQualifier_value>
						</INSDQualifier>
						<INSDQualifier>
							<INSDQualifier_name>organism</INSDQualifier_name>
							<INSDQualifier_value>synthetic construct</INSDQualifier_value>
						</INSDQualifier>
						<INSDQualifier>
							<INSDQualifier_name>note</INSDQualifier_name>
							<INSDQualifier_value>reverse primer</INSDQualifier_value>
						</INSDQualifier>
					</INSDFeature_quals>
				</INSDFeature>
			</INSDSeq_feature-table>
			<INSDSeq_sequence>ttagcacgccagtttttcgc</INSDSeq_sequence>
		</INSDSeq>
	</SequenceData>
	<SequenceData sequenceIDNumber="5">
		<INSDSeq>
			<INSDSeq_length/>
			<INSDSeq_moltype/>
			<INSDSeq_division/>
			<INSDSeq_sequence>000</INSDSeq_sequence>
		</INSDSeq>
	</SequenceData>
	<SequenceData sequenceIDNumber="6">
		<INSDSeq>
			<INSDSeq_length>21</INSDSeq_length>
			<INSDSeq_moltype>RNA</INSDSeq_moltype>
			<INSDSeq_division>PAT</INSDSeq_division>
			<INSDSeq_feature-table>
				<INSDFeature>
					<INSDFeature_key>source</INSDFeature_key>
					<INSDFeature_location>1..21</INSDFeature_location>
					<INSDFeature_quals>
						<INSDQualifier>
							<INSDQualifier_name>mol_type</INSDQualifier_name>
							<INSDQualifier_value>other RNA</INSDQualifier_value>
						</INSDQualifier>
						<INSDQualifier>
							<INSDQualifier_name>organism</INSDQualifier_name>
							<INSDQualifier_value>synthetic construct</INSDQualifier_value>
						</INSDQualifier>
						<INSDQualifier>
							<INSDQualifier_name>note</INSDQualifier_name>
							<INSDQualifier_value>guide strand</INSDQualifier_value>
						</INSDQualifier>
					</INSDFeature_quals>
				</INSDFeature>
				<INSDFeature>
					<INSDFeature_key>modified_base</INSDFeature_key>
					<INSDFeature_location>1</INSDFeature_location>
					<INSDFeature_quals>
						<INSDQualifier>
							<INSDQualifier_name>mod_base</INSDQualifier_name>
							<INSDQualifier_value>um</INSDQualifier_value>
						</INSDQualifier>
					</INSDFeature_quals>
				</INSDFeature>
				<INSDFeature>
					<INSDFeature_key>misc_feature</INSDFeature_key>
					<INSDFeature_location>1^2</INSDFeature_location>
					<INSDFeature_quals>
						<INSDQualifier>
							<INSDQualifier_name>note</INSDQualifier_name>
							<INSDQualifier_value>phosphorothioate linkage</INSDQualifier_value>
						</INSDQualifier>
					</INSDFeature_quals>
				</INSDFeature>
				<INSDFeature>
					<INSDFeature_key>modified_base</INSDFeature_key>
					<INSDFeature_location>2</INSDFeature_location>
					<INSDFeature_quals>
						<INSDQualifier>
							<INSDQualifier_name>mod_base</INSDQualifier_name>
							<INSDQualifier_value>OTHER</INSDQualifier_value>
						</INSDQualifier>
						<INSDQualifier>
							<INSDQualifier_name>note</INSDQualifier_name>
							<INSDQualifier_value>2&apos;-fluoroguanosine</INSDQualifier_value>
						</INSDQualifier>
					</INSDFeature_quals>
				</INSDFeature>
				<INSDFeature>
					<INSDFeature_key>modified_base</INSDFeature_key>
					<INSDFeature_location>4..5</INSDFeature_location>
					<INSDFeature_quals>
						<INSDQualifier>
							<INSDQualifier_name>mod_base</INSDQualifier_name>
							<INSDQualifier_value>cm</INSDQualifier_value>
						</INSDQualifier>
					</INSDFeature_quals>
				</INSDFeature>
			</INSDSeq_feature-table>
			<INSDSeq_sequence>tgacctgatcaggcattagtt</INSDSeq_sequence>
		</INSDSeq>
	</SequenceData>
	<SequenceData sequenceIDNumber="7">
		<INSDSeq>
			<INSDSeq_length>10</INSDSeq_length>
			<INSDSeq_moltype>AA</INSDSeq_moltype>
			<INSDSeq_division>PAT</INSDSeq_division>
			<INSDSeq_feature-table>
				<INSDFeature>
					<INSDFeature_key>source</INSDFeature_key>
					<INSDFeature_location>1..10</INSDFeature_location>
					<INSDFeature_quals>
						<INSDQualifier>
							<INSDQualifier_name>mol_type</INSDQualifier_name>
							<INSDQualifier_value>protein</INSDQualifier_value>
						</INSDQualifier>
						<INSDQualifier>
							<INSDQualifier_name>organism</INSDQualifier_name>
							<INSDQualifier_value>synthetic construct</INSDQualifier_value>
						</INSDQualifier>
					</INSDFeature_quals>
				</INSDFeature>
				<INSDFeature>
					<INSDFeature_key>SITE</INSDFeature_key>
					<INSDFeature_location>2</INSDFeature_location>
					<INSDFeature_quals>
						<INSDQualifier>
							<INSDQualifier_name>note</INSDQualifier_name>
							<INSDQualifier_value>D-alanine</INSDQualifier_value>
						</INSDQualifier>
					</INSDFeature_quals>
				</INSDFeature>
				<INSDFeature>
					<INSDFeature_key>VARIANT</INSDFeature_key>
					<INSDFeature_location>6</INSDFeature_location>
					<INSDFeature_quals>
						<INSDQualifier>
							<INSDQualifier_name>note</INSDQualifier_name>
							<INSDQualifier_value>D or E</INSDQualifier_value>
						</INSDQualifier>
					</INSDFeature_quals>
				</INSDFeature>
			</INSDSeq_feature-table>
			<INSDSeq_sequence>GAWHTXPSVF</INSDSeq_sequence>
		</INSDSeq>
	</SequenceData>
</ST26SequenceListing>
