<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="syslens.eclipse.model" name="Syslens model" base-type="org.eclipse.core.runtime.text"
        file-extensions="sys" default-charset="UTF-8" priority="normal"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="syslens.eclipse.model" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.lsp4e.languageServer">
    <server id="syslens.eclipse.server" label="Syslens" class="syslens.eclipse.ServerProcess"/>
    <contentTypeMapping id="syslens.eclipse.server" contentType="syslens.eclipse.model" languageId="sys"/>
  </extension>
  <extension point="org.eclipse.tm4e.registry.grammars">
    <grammar scopeName="source.sys" path="sys.tmLanguage.json"/>
    <scopeNameContentTypeBinding scopeName="source.sys" contentTypeId="syslens.eclipse.model"/>
  </extension>
  <extension point="org.eclipse.tm4e.languageconfiguration.languageConfigurations">
    <languageConfiguration contentTypeId="syslens.eclipse.model" path="language-configuration.json"/>
  </extension>
</plugin>
