<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.settlesim</groupId>
    <artifactId>settle</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>settle-core</artifactId>
  <name>Settle core</name>

  <properties>
    <maven.compiler.release>11</maven.compiler.release>
    <argLine>${simulating.argLine}</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
