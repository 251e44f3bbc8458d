<?xml version="1.0" encoding="UTF-8"?>
<!-- Gives Maven the SDK and makes a plug-in's project in the working folder:
     mvn -f THIS-FOLDER archetype:generate -Dkind=KIND -DartifactId=NAME -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>pcu</groupId>
  <artifactId>pcu.sdk</artifactId>
  <version>@version@</version>
  <packaging>pom</packaging>

  <properties>
    <kinds>allocator|queue-discipline|link-adaptation|scheduling-policy|neighbour-resolver|bts-transport|gb-transport</kinds>
  </properties>

  <build>
    <plugins>
      <!-- In batch mode the archetype would not refuse a wrong kind until it had written half a project. -->
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <goals><goal>enforce</goal></goals>
            <configuration>
              <rules>
                <requireProperty>
                  <property>kind</property>
                  <regex>${kinds}</regex>
                  <message>Give -Dkind=${kinds}</message>
                  <regexMessage>There is no kind '${kind}'; give -Dkind=${kinds}</regexMessage>
                </requireProperty>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.1.4</version>
        <configuration>
          <groupId>pcu</groupId>
          <version>@version@</version>
          <packaging>jar</packaging>
          <generatePom>true</generatePom>
        </configuration>
        <executions>
          <execution>
            <id>api</id>
            <phase>validate</phase>
            <goals><goal>install-file</goal></goals>
            <configuration>
              <artifactId>pcu.api</artifactId>
              <file>pcu.api-@version@.jar</file>
            </configuration>
          </execution>
          <execution>
            <id>contract</id>
            <phase>validate</phase>
            <goals><goal>install-file</goal></goals>
            <configuration>
              <artifactId>pcu.contract</artifactId>
              <file>pcu.contract-@version@.jar</file>
            </configuration>
          </execution>
          <execution>
            <id>archetype</id>
            <phase>validate</phase>
            <goals><goal>install-file</goal></goals>
            <configuration>
              <artifactId>pcu.archetype</artifactId>
              <file>pcu.archetype-@version@.jar</file>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-archetype-plugin</artifactId>
        <version>3.3.1</version>
        <configuration>
          <archetypeGroupId>pcu</archetypeGroupId>
          <archetypeArtifactId>pcu.archetype</archetypeArtifactId>
          <archetypeVersion>@version@</archetypeVersion>
          <archetypeCatalog>local</archetypeCatalog>
          <interactiveMode>false</interactiveMode>
          <outputDirectory>${user.dir}</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
