<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.st26editor.ST26Editor</id>
  <name>ST26 Editor</name>
  <summary>Draft, repair and examine WIPO ST.26 sequence listings</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      ST26 Editor edits the XML file that a patent application disclosing DNA, RNA or protein must include. It checks
      the listing as you type, explains each finding and offers its repair. It imports ST.25, FASTA, GenBank and
      spreadsheets, compares two listings, and checks one against the text of its application.
    </p>
    <p>It never uses the network. It is not WIPO's software, and an office's own check decides.</p>
  </description>
  <launchable type="desktop-id">st26-editor.desktop</launchable>
  <provides>
    <binary>st26-editor</binary>
    <binary>st26</binary>
    <mediatype>application/x-st26+xml</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
</component>
