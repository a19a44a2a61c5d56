<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-st26+xml">
    <comment>ST.26 sequence listing</comment>
    <comment xml:lang="fr">Listage des séquences ST.26</comment>
    <comment xml:lang="ja">ST.26 配列表</comment>
    <sub-class-of type="application/xml"/>
    <icon name="st26-editor"/>
    <root-XML namespaceURI="" localName="ST26SequenceListing"/>
    <!-- Many desktops ignore root-XML. They look at the content only if two types claim the file's name. -->
    <glob pattern="*.xml"/>
    <magic priority="80">
      <match type="string" offset="0:512" value="&lt;ST26SequenceListing"/>
      <match type="string" offset="0:512" value="&lt;!DOCTYPE ST26SequenceListing"/>
    </magic>
  </mime-type>
</mime-info>
