package dev.relevo.pipeline;

/** Hears of a map's stages. One that needs another starts it, so they nest. */
@FunctionalInterface
public interface StageListener {
  StageListener NONE = stage -> {};

  void started(String stage);

  default void finished(String stage) {}
}
