<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN"
    "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- Imports run one way. A package may name itself and some that stand above it here, and the
     packages inside it may not name it. -->
<import-control pkg="hmx">
  <disallow pkg="hmx"/>
  <allow pkg=".*" regex="true"/>

  <subpackage name="patch">
    <allow pkg="hmx.patch"/>
    <disallow pkg="org.evosuite"/>
  </subpackage>
  <subpackage name="bridge">
    <allow pkg="hmx.bridge"/>
    <disallow pkg="org.evosuite"/>
  </subpackage>
  <subpackage name="agent">
    <allow pkg="hmx\.(patch|bridge|agent)" regex="true"/>
  </subpackage>
  <subpackage name="launcher">
    <allow pkg="hmx\.(patch|bridge|agent|launcher)" regex="true"/>
  </subpackage>

  <subpackage name="compat">
    <allow pkg="hmx\.(patch|agent|compat)" regex="true"/>
    <subpackage name="(mocks|runs|search|source|state|suites)" regex="true">
      <disallow pkg="hmx.compat"/>
    </subpackage>
  </subpackage>

  <subpackage name="confirm">
    <allow pkg="hmx\.(patch|agent|compat\.state|confirm)" regex="true"/>
  </subpackage>

  <subpackage name="fast">
    <allow pkg="hmx\.(patch|fast)" regex="true"/>
    <subpackage name="(notice|patch)" regex="true">
      <disallow pkg="hmx.fast"/>
    </subpackage>
    <subpackage name="(?!junit)\w+" regex="true">
      <allow pkg="hmx\.fast\.(notice|patch)" regex="true"/>
      <disallow pkg="hmx.fast"/>
    </subpackage>
    <subpackage name="junit">
      <allow pkg="hmx\.fast\.(notice|patch|execution)" regex="true"/>
      <disallow pkg="hmx.fast"/>
    </subpackage>
  </subpackage>

  <subpackage name="evosuite">
    <allow pkg="hmx\.(bridge|evosuite)" regex="true"/>
    <subpackage name="options">
      <allow pkg="hmx\.(agent|compat|evosuite\.options)" regex="true"/>
      <disallow pkg="hmx.evosuite"/>
    </subpackage>
    <subpackage name="guard">
      <allow pkg="hmx\.(patch|compat\.runs|evosuite\.(options|guard))" regex="true"/>
      <disallow pkg="hmx.evosuite"/>
    </subpackage>
    <subpackage name="recipes">
      <allow pkg="hmx\.(compat|evosuite\.recipes)" regex="true"/>
      <disallow pkg="hmx.evosuite"/>
    </subpackage>
    <subpackage name="translate">
      <allow pkg="hmx\.(patch|compat|evosuite\.(recipes|translate))" regex="true"/>
      <disallow pkg="hmx.evosuite"/>
    </subpackage>
    <subpackage name="compare">
      <allow pkg="hmx\.(patch|evosuite\.(guard|compare))" regex="true"/>
      <disallow pkg="hmx.evosuite"/>
    </subpackage>
    <subpackage name="observe">
      <allow pkg="hmx\.evosuite\.(guard|recipes|translate|compare|observe)" regex="true"/>
      <disallow pkg="hmx.evosuite"/>
    </subpackage>
    <subpackage name="sharpen">
      <allow pkg="hmx\.(compat|evosuite\.(options|observe|sharpen))" regex="true"/>
      <disallow pkg="hmx.evosuite"/>
    </subpackage>
    <subpackage name="confirm">
      <allow pkg="hmx\.(patch|agent|compat|confirm|evosuite\.(options|guard|confirm))" regex="true"/>
      <disallow pkg="hmx.evosuite"/>
    </subpackage>
  </subpackage>

  <subpackage name="start">
    <allow pkg="hmx\.(patch|agent|compat|fast)" regex="true"/>
  </subpackage>
</import-control>
