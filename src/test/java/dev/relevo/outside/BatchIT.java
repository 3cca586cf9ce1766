package dev.relevo.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Batches that are killed or run out of room, and the example script. */
class BatchIT {
  private static final String BATCH =
      "relevo batch --preset classic --size 128 --seeds 1..300 --manifest maps.jsonl -o '{seed}.tmx' '{seed}.png' --into ";

  @TempDir Path folder;

  @Test
  void aKilledBatchLeavesNoBrokenFileAndResumesToTheSameSet() throws Exception {
    Tool.shell(
        folder,
        BATCH
            + "whole\n"
            + BATCH
            + """
        killed & batch=$!
        until [ -f killed/20.png ]; do sleep 0.01; done
        kill -9 $batch; wait $batch || true
        for file in killed/*; do cmp "$file" "whole/${file#killed/}"; done
        before=$(stat -c %y killed/1.png)
        """
            + BATCH
            + """
        killed --resume
        [ "$before" = "$(stat -c %y killed/1.png)" ]
        diff -r whole killed
        """);
  }

  @Test
  void aFullDiskGivesExit3AndKeepsWhatWasThere() throws Exception {
    Tool.shell(
        folder,
        """
        mkdir out; echo old > out/2.png; ln -s /dev/full out/2.txt
        relevo batch --size 64 --seeds 1..3 --threads 1 -o 'out/{seed}.png' 'out/{seed}.txt' && code=0 || code=$?
        [ $code = 3 ] && [ "$(cat out/2.png)" = old ] && [ "$(ls -A out | wc -l)" = 4 ]
        """);
  }

  @Test
  void theExampleScriptMakesItsSet() throws Exception {
    Tool.shell(folder, "\"$project/examples/map-set.sh\" set");
    assertThat(Files.readAllLines(folder.resolve("set/maps.jsonl"))).hasSize(6);
    assertThat(folder.resolve("set/sheet.png")).isNotEmptyFile();
  }
}
