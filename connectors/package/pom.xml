<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.settlesim</groupId>
    <artifactId>settle</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>settle-package</artifactId>
  <name>Settle package</name>

  <properties>
    <commonmark.version>0.33.0</commonmark.version>
    <maven.install.skip>true</maven.install.skip>
    <settle.root>${project.basedir}/../..</settle.root>
    <settle.target>target</settle.target>
    <settle.runtime>false</settle.runtime>
    <!-- What -Pruntime keeps of the JDK. RuntimeModulesIT checks the list. -->
    <runtime.modules>java.base,java.logging,java.management,java.xml,jdk.charsets,jdk.httpserver,jdk.localedata</runtime.modules>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.settlesim</groupId>
      <artifactId>settle-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.settlesim</groupId>
      <artifactId>settle-native</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- Shipped as its shaded jar, so it is kept out of lib. -->
      <groupId>org.settlesim</groupId>
      <artifactId>settle-anylogic</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
      <version>${commonmark.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
      <version>${commonmark.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-heading-anchor</artifactId>
      <version>${commonmark.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>assemble</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="${project.basedir}/build.xml" target="assemble" inheritRefs="true"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <settle.package>${settle.root}/${settle.target}/settle</settle.package>
            <settle.zip>${settle.root}/${settle.target}/settle-${project.version}.zip</settle.zip>
            <runtime.modules>${runtime.modules}</runtime.modules>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Adds a trimmed Java, so that the package needs nothing installed. -->
      <id>runtime</id>
      <properties>
        <settle.runtime>true</settle.runtime>
      </properties>
    </profile>
    <profile>
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <settle.target>target/quick</settle.target>
      </properties>
    </profile>
  </profiles>
</project>
