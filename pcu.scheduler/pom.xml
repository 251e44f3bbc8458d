<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pcu</groupId>
    <artifactId>modular-pcu</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>pcu.scheduler</artifactId>
  <description>Cells, phones, TBFs and the use of every radio block</description>

  <dependencies>
    <dependency>
      <groupId>pcu</groupId>
      <artifactId>pcu.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>pcu</groupId>
      <artifactId>pcu.plugins</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>pcu</groupId>
      <artifactId>pcu.rlcmac</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>pcu</groupId>
      <artifactId>pcu.io</artifactId>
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
