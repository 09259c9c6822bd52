<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-malote-project">
    <comment>Malote project</comment>
    <comment xml:lang="es">Proyecto de Malote</comment>
    <comment xml:lang="pt">Projeto do Malote</comment>
    <sub-class-of type="text/plain"/>
    <icon name="malote"/>
    <glob pattern="*.malote"/>
  </mime-type>
  <mime-type type="application/x-malote-lesson">
    <comment>Malote lesson</comment>
    <comment xml:lang="es">Lección de Malote</comment>
    <comment xml:lang="pt">Aula do Malote</comment>
    <sub-class-of type="text/plain"/>
    <icon name="malote"/>
    <glob pattern="*.lesson"/>
  </mime-type>
</mime-info>
