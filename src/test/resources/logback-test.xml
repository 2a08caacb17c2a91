<!-- Tests that look at the log attach their own appenders; nothing goes to the console. -->
<configuration>
  <root level="INFO"/>
</configuration>
