package dev.relevo.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void resultsArriveInOrder(int threads) {
    var arrived = new ArrayList<Integer>();
    withThreads(threads, () -> Parallel.inOrder(200, i -> i, arrived::add));
    assertThat(arrived).isEqualTo(IntStream.range(0, 200).boxed().toList());
  }

  @Test
  void aFailingSinkEndsTheWork() {
    var arrived = new ArrayList<Integer>();
    assertThatThrownBy(
            () ->
                withThreads(
                    4,
                    () ->
                        Parallel.<Integer>inOrder(
                            200,
                            i -> i,
                            i -> {
                              if (i == 5) {
                                throw new IOException("disk full");
                              }
                              arrived.add(i);
                            })))
        .hasRootCauseMessage("disk full");
    assertThat(arrived).containsExactly(0, 1, 2, 3, 4);
  }

  @Test
  void aFailingPieceIsRethrown() {
    assertThatThrownBy(
            () ->
                withThreads(
                    4,
                    () ->
                        Parallel.each(
                            50,
                            i -> {
                              if (i == 20) {
                                throw new IllegalStateException("piece 20");
                              }
                            })))
        .hasMessage("piece 20");
  }

  private interface Work {
    void run() throws IOException;
  }

  private static void withThreads(int threads, Work work) {
    Parallel.withThreads(
        threads,
        () -> {
          try {
            work.run();
            return true;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
