package dev.hitstop.engine.arena;

import com.lmax.disruptor.ExceptionHandler;

/**
 * Reports what a handler threw, such as a monitor's fault, and lets it go on. The Disruptor's
 * default would end the handler's thread, and the ring would then stand still.
 */
final class CarryOn implements ExceptionHandler<Pulse> {
  @Override
  public void handleEventException(Throwable thrown, long sequence, Pulse pulse) {
    report(thrown);
  }

  @Override
  public void handleOnStartException(Throwable thrown) {
    report(thrown);
  }

  @Override
  public void handleOnShutdownException(Throwable thrown) {
    report(thrown);
  }

  static void report(Throwable thrown) {
    Thread thread = Thread.currentThread();
    thread.getUncaughtExceptionHandler().uncaughtException(thread, thrown);
  }
}
