<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the distribution folder as a tarball and as a Debian package. -->
<project default="packages" basedir="..">
  <taskdef name="deb" classname="org.vafer.jdeb.ant.DebAntTask"/>
  <property name="home" location="target/modular-pcu"/>
  <property name="root" location="target/deb/root"/>

  <target name="packages" depends="tarball, deb"/>

  <target name="tarball">
    <tar destfile="target/modular-pcu-${version}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${home}" prefix="modular-pcu-${version}" excludes="bin/pcu lib/*.jsa"/>
      <tarfileset dir="${home}" prefix="modular-pcu-${version}" includes="bin/pcu" filemode="755"/>
    </tar>
  </target>

  <target name="deb">
    <copy todir="target/deb/control">
      <fileset dir="src/deb/control"/>
      <filterset>
        <filter token="version" value="${version}"/>
      </filterset>
    </copy>
    <copy todir="${root}/usr/share/modular-pcu">
      <fileset dir="${home}" excludes="lib/*.jsa share/doc/ share/man/ share/systemd/"/>
    </copy>
    <copy todir="${root}/usr/share/doc/modular-pcu">
      <fileset dir="${home}/share/doc"/>
    </copy>
    <copy todir="${root}/lib/systemd/system">
      <fileset dir="${home}/share/systemd" includes="*.service"/>
    </copy>
    <!-- The second folder serves every unit whose name starts with "osmo-bts-". -->
    <copy file="${home}/share/systemd/osmo-bts-socket.conf" tofile="${root}/lib/systemd/system/osmo-bts.service.d/modular-pcu.conf"/>
    <copy file="${home}/share/systemd/osmo-bts-socket.conf" tofile="${root}/lib/systemd/system/osmo-bts-.service.d/modular-pcu.conf"/>
    <mkdir dir="${root}/usr/bin"/>
    <mkdir dir="${root}/usr/share/man/man1"/>
    <gzip src="${home}/share/man/pcu.1" destfile="${root}/usr/share/man/man1/pcu.1.gz"/>

    <deb destfile="target/modular-pcu_${version}_all.deb" control="target/deb/control">
      <tarfileset dir="${root}" excludes="**/bin/pcu"/>
      <tarfileset dir="${root}" includes="**/bin/pcu" filemode="755"/>
      <link name="/usr/bin/pcu" target="../share/modular-pcu/bin/pcu"/>
      <link name="/usr/bin/modular-pcu" target="../share/modular-pcu/bin/pcu"/>
      <link name="/usr/share/man/man1/modular-pcu.1.gz" target="pcu.1.gz"/>
    </deb>
  </target>
</project>
