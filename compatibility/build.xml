<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the two jars that pom.xml compares. The release is built once, by its own pom. -->
<project default="both">
  <available property="released.isBuilt" file="${released.jar}"/>

  <macrodef name="join">
    <attribute name="checkout"/>
    <attribute name="into"/>
    <sequential>
      <delete file="@{into}"/>
      <zip destfile="@{into}" duplicate="fail" whenempty="fail">
        <restrict>
          <archives>
            <zips>
              <fileset dir="@{checkout}/cli/target" includes="mcfleet.jar,lib/mcfleet-*.jar"/>
            </zips>
          </archives>
          <name name="*.class"/>
        </restrict>
      </zip>
    </sequential>
  </macrodef>

  <target name="released" unless="released.isBuilt">
    <mkdir dir="${released.sources}"/>
    <exec executable="git" dir=".." failifexecutionfails="false" resultproperty="git.status">
      <arg value="archive"/>
      <arg value="--output=${released.sources}.zip"/>
      <arg value="${released.commit}"/>
    </exec>
    <fail message="The API is checked against commit ${released.commit}, and git cannot find it. Build in a clone with its whole history: 'git fetch --unshallow' completes a shallow one.">
      <condition>
        <not>
          <equals arg1="${git.status}" arg2="0"/>
        </not>
      </condition>
    </fail>
    <unzip src="${released.sources}.zip" dest="${released.sources}"/>
    <exec executable="mvn" dir="${released.sources}" failonerror="true">
      <env key="MAVEN_OPTS" value="-XX:TieredStopAtLevel=1"/>
      <arg line="--batch-mode --quiet -pl cli -am -Dmaven.test.skip package"/>
    </exec>
    <join checkout="${released.sources}" into="${released.jar}"/>
    <delete dir="${released.sources}"/>
  </target>

  <target name="both" depends="released">
    <join checkout=".." into="${current.jar}"/>
  </target>
</project>
