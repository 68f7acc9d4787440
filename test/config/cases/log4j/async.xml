<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE log4j:configuration SYSTEM "log4j.dtd" [<!ENTITY tag "&lt;app&gt;">]>
<log4j:configuration xmlns:log4j="http://jakarta.apache.org/log4j/" threshold="info" debug="false">
  <appender name="Later" class="org.apache.log4j.AsyncAppender">
    <param name="BufferSize" value="64"/>
    <appender-ref ref="A"/>
  </appender>
  <appender name="A" class="org.apache.log4j.ConsoleAppender">
    <errorHandler class="org.apache.log4j.helpers.OnlyOnceErrorHandler"/>
    <param name="Target" value="System.out"/>
    <layout class="org.apache.log4j.PatternLayout">
      <param name="ConversionPattern" value="&tag;\t%p [%X{user}] %m\n"/>
    </layout>
  </appender>
  <logger name="com.foo"><level value="error"/></logger>
  <root><appender-ref ref="Later"/></root>
</log4j:configuration>
