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

  <artifactId>mcfleet-compatibility</artifactId>
  <packaging>pom</packaging>
  <description>Fails the build if a program compiled against the release would no longer link.</description>

  <properties>
    <released.commit>ab8a7ffefa9bdf6f1f67472439305b3c24ef8471</released.commit>
    <released.sources>${project.build.directory}/${released.commit}</released.sources>
    <released.jar>${released.sources}.jar</released.jar>
    <current.jar>${project.build.directory}/current.jar</current.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-cli</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Each side's modules are joined in one jar, so that a package may change modules. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="build.xml"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>cmp</goal>
            </goals>
            <configuration>
              <oldVersion>
                <file>
                  <path>${released.jar}</path>
                </file>
              </oldVersion>
              <newVersion>
                <file>
                  <path>${current.jar}</path>
                </file>
              </newVersion>
              <parameter>
                <skipPomModules>false</skipPomModules>
                <accessModifier>protected</accessModifier>
                <postAnalysisScript>${project.basedir}/reachable.groovy</postAnalysisScript>
                <onlyModified>true</onlyModified>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <excludes>
                  <exclude>*.internal</exclude>
                </excludes>
              </parameter>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
