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

  <artifactId>settle-request</artifactId>
  <name>Settle requests</name>

  <dependencies>
    <dependency>
      <groupId>org.settlesim</groupId>
      <artifactId>settle-files</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.settlesim</groupId>
      <artifactId>settle-report</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
