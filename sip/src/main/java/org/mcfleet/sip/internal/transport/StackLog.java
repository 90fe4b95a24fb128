package org.mcfleet.sip.internal.transport;

import gov.nist.core.ServerLogger;
import gov.nist.core.StackLogger;
import gov.nist.javax.sip.message.SIPMessage;
import java.util.Properties;
import javax.sip.SipStack;

/**
 * Stands in for the stack's two logs, which need log4j 1 and would print tokens. It keeps nothing.
 * The stack makes it by its name, so it is public.
 */
public final class StackLog implements StackLogger, ServerLogger {
  public StackLog() {}

  @Override
  public boolean isLoggingEnabled() {
    return false;
  }

  @Override
  public boolean isLoggingEnabled(int level) {
    return false;
  }

  @Override
  public int getLineCount() {
    return 0;
  }

  @Override
  public String getLoggerName() {
    return "sip";
  }

  @Override
  public void logStackTrace() {}

  @Override
  public void logStackTrace(int level) {}

  @Override
  public void logException(Throwable thrown) {}

  @Override
  public void logException(Exception thrown) {}

  @Override
  public void logDebug(String text) {}

  @Override
  public void logTrace(String text) {}

  @Override
  public void logInfo(String text) {}

  @Override
  public void logWarning(String text) {}

  @Override
  public void logError(String text) {}

  @Override
  public void logError(String text, Exception thrown) {}

  @Override
  public void logFatalError(String text) {}

  @Override
  public void logMessage(SIPMessage message, String from, String to, boolean sent, long time) {}

  @Override
  public void logMessage(SIPMessage message, String from, String to, String status, boolean sent) {}

  @Override
  public void logMessage(
      SIPMessage message, String from, String to, String status, boolean sent, long time) {}

  @Override
  public void disableLogging() {}

  @Override
  public void enableLogging() {}

  @Override
  public void closeLogFile() {}

  @Override
  public void setBuildTimeStamp(String stamp) {}

  @Override
  public void setStackProperties(Properties properties) {}

  @Override
  public void setSipStack(SipStack stack) {}
}
