<?xml version="1.0" encoding="UTF-8"?>
<!-- Has Eclipse and VS Code's Java support run the goals when a project is imported, and when a file is saved. -->
<lifecycleMappingMetadata>
  <pluginExecutions>
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>generate</goal>
          <goal>generate-tests</goal>
          <goal>generate-factories</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <execute>
          <runOnConfiguration>true</runOnConfiguration>
          <runOnIncremental>true</runOnIncremental>
        </execute>
      </action>
    </pluginExecution>
  </pluginExecutions>
</lifecycleMappingMetadata>
