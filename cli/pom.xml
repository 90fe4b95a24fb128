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

  <artifactId>mcfleet-cli</artifactId>
  <description>The commands, and how their results look.</description>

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
      <artifactId>mcfleet-migration</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-store</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-planner</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-xcap</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-sip</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-batch-jobs</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-registry-prometheus</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-jdk14</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-test-support</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit5</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>mcfleet</finalName>
    <plugins>
      <plugin>
        <!-- Drops the last build's libraries, and sets ${commit}: to "unknown" without git or outside a repository. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <exportAntProperties>true</exportAntProperties>
              <target>
                <delete dir="${project.build.directory}/lib"/>
                <exec executable="git" failifexecutionfails="false" resultproperty="git.status"
                      outputproperty="git.head" errorproperty="git.error">
                  <arg line="rev-parse HEAD"/>
                </exec>
                <condition property="commit" value="${git.head}" else="unknown">
                  <equals arg1="${git.status}" arg2="0"/>
                </condition>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- These tests wait much, for processes, sockets and databases. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.mcfleet.cli.Mcfleet</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
            </manifest>
            <manifestEntries>
              <Implementation-Version>${project.version}+${commit}</Implementation-Version>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
