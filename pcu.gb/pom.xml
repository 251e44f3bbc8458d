<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pcu</groupId>
    <artifactId>modular-pcu</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>pcu.gb</artifactId>
  <description>Gb, the transport to the SGSN</description>

  <dependencies>
    <dependency>
      <groupId>pcu</groupId>
      <artifactId>pcu.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>pcu</groupId>
      <artifactId>pcu.io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>pcu</groupId>
      <artifactId>pcu.testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>pcu</groupId>
      <artifactId>pcu.contract</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>pcu</groupId>
      <artifactId>pcu.sim</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
