package syslens.data;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import syslens.math.Budget;
import syslens.math.Computed;
import syslens.math.MathException;
import syslens.testing.Mutations;

/** Damaged files are read or refused, and nothing else. {@code -Dsyslens.fuzz=N} tries N times as many. */
class ReaderFuzzTest {
    private static final int MUTATIONS = Mutations.rounds(100);
    private static final int PREFIXES = Mutations.rounds(40);
    private static final byte[] TELLING_BYTES =
            "\0\1\2\177\377,;\t\n \"#%[]()-.e9".getBytes(StandardCharsets.ISO_8859_1);

    static Stream<Named<byte[]>> samples() {
        Stream<String> texts = Stream.concat(
                TextFormatsTest.spellingsOfOneMatrix(),
                TextFormatsTest.otherMatrices().map(sample -> (String) sample.get()[0]));
        return Stream.concat(
                Stream.of(
                                "plain.mat",
                                "compressed.mat",
                                "level4.mat",
                                "octave.txt",
                                "rows.npy",
                                "stored.npz",
                                "csr.npz",
                                "coo.npz")
                        .map(name -> named(name, DataFixtures.resource(name))),
                texts.map(text -> named(text, text.getBytes(StandardCharsets.UTF_8))));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void damageIsRefusedWithAMessage(byte[] sample, @TempDir Path folder) {
        Random random = new Random(Arrays.hashCode(sample));
        List<byte[]> damaged = new ArrayList<>();
        for (int length = 0; length < sample.length; length += 1 + sample.length / PREFIXES) {
            damaged.add(Arrays.copyOf(sample, length));
        }
        for (int k = 0; k < MUTATIONS; k++) {
            damaged.add(mutate(sample, random));
        }
        DataFixtures files = new DataFixtures(folder);
        for (byte[] content : damaged) {
            String outcome = outcome(files, content);
            assertTrue(
                    outcome.matches("read|data-[a-z-]+|too-large"),
                    () -> outcome + " for " + HexFormat.of().formatHex(content));
        }
    }

    private static String outcome(DataFixtures files, byte[] content) {
        try {
            new Budget(Duration.ofSeconds(60), () -> false).run(() -> read(files, content));
            return "read";
        } catch (MathException refusal) {
            return refusal.code();
        } catch (RuntimeException crash) {
            return crash + " at "
                    + Arrays.stream(crash.getStackTrace()).limit(6).toList();
        }
    }

    /** Only an archive has to be on disk. */
    private static Computed<Data> read(DataFixtures files, byte[] content) {
        try {
            return content.length > 1 && content[0] == 'P' && content[1] == 'K'
                    ? files.read(content)
                    : DataFiles.decode(content, ReadOptions.DETECT, new DataLimits());
        } catch (IOException invalidCompression) {
            throw Refusals.damaged("its compressed data is invalid");
        }
    }

    private static byte[] mutate(byte[] sample, Random random) {
        byte[] copy = sample.clone();
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int place = random.nextInt(copy.length);
            int length = Math.min(1 + random.nextInt(8), copy.length - place);
            switch (random.nextInt(3)) {
                case 0 -> copy[place] = (byte) random.nextInt();
                case 1 -> copy[place] = TELLING_BYTES[random.nextInt(TELLING_BYTES.length)];
                default -> System.arraycopy(sample, random.nextInt(copy.length - length + 1), copy, place, length);
            }
        }
        return copy;
    }
}
