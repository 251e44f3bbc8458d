<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pcu</groupId>
    <artifactId>modular-pcu</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>pcu.shell.ssh</artifactId>
  <description>Gogo over SSH</description>

  <dependencies>
    <dependency>
      <groupId>pcu</groupId>
      <artifactId>pcu.launcher</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.sshd</groupId>
      <artifactId>sshd-osgi</artifactId>
      <version>2.20.1</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- For Ed25519 keys. -->
    <dependency>
      <groupId>org.bouncycastle</groupId>
      <artifactId>bcprov-jdk18on</artifactId>
      <version>1.86</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
