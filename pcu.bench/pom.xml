<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pcu</groupId>
    <artifactId>modular-pcu</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>pcu.bench</artifactId>
  <description>The demo and the benchmark</description>

  <dependencies>
    <dependency>
      <groupId>pcu</groupId>
      <artifactId>pcu.sim</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>pcu</groupId>
      <artifactId>pcu.assembly</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- With Felix and Logback. Its log configuration must not reach the modules that depend on this one. -->
    <dependency>
      <groupId>pcu</groupId>
      <artifactId>pcu.launcher</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>commons-cli</groupId>
      <artifactId>commons-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
  </dependencies>
</project>
