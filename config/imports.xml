<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN"
    "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- The compiler holds the boundaries between modules. Inside these two, imports run one way. -->
<import-control pkg="hmx" strategyOnMismatch="allowed">
  <subpackage name="shim">
    <subpackage name="bridge">
      <disallow pkg="org.evosuite"/>
      <allow pkg="hmx.shim.bridge"/>
      <disallow pkg="hmx.shim"/>
    </subpackage>
    <subpackage name="(options|translate)" regex="true">
      <disallow pkg="hmx.shim" exact-match="true"/>
    </subpackage>
  </subpackage>

  <subpackage name="probes">
    <subpackage name="recipes">
      <allow pkg="hmx.probes.objects"/>
      <disallow pkg="hmx.probes"/>
    </subpackage>
    <subpackage name="(cures|faults|guard|objects)" regex="true">
      <disallow pkg="hmx.probes"/>
    </subpackage>
    <subpackage name="compare">
      <allow pkg="hmx\.probes\.(guard|compare|objects)" regex="true"/>
      <disallow pkg="hmx.probes"/>
    </subpackage>
    <subpackage name="existing">
      <disallow pkg="hmx.probes" exact-match="true"/>
    </subpackage>
    <subpackage name="observe">
      <disallow pkg="hmx.probes.existing"/>
      <disallow pkg="hmx.probes" exact-match="true"/>
    </subpackage>
  </subpackage>
</import-control>
