<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.mcfleet</groupId>
    <artifactId>mcfleet</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>mcfleet-migration</artifactId>
  <description>Rewrites documents from the legacy dialect to the current one, and back.</description>

  <dependencies>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-validator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-readers</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-writers</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
