package syslens.data;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import syslens.math.Budget;
import syslens.math.Limits;
import syslens.math.MathException;

/** The sizes beyond which a data file is refused, and the running count of what one file has expanded to. */
final class DataLimits {
    /** Bytes on disk, and bytes after decompression: a dense matrix of 5,000 states fits. */
    static final int BYTES = 256 << 20;

    /** Structs and cell arrays inside one another. */
    static final int NESTING = 32;

    /** Variables, fields and cells in one file. */
    static final int VARIABLES = 100_000;

    private static final int CHUNK = 1 << 16;

    private long expanded;
    private int variables;

    /** Reads a decompressing stream to its end, and stops as soon as the file has expanded past the limit. */
    byte[] expand(InputStream stream) throws IOException {
        byte[] bytes = new byte[CHUNK];
        int length = 0;
        for (int read = 0; read >= 0; read = stream.read(bytes, length, Math.min(CHUNK, bytes.length - length))) {
            Budget.check();
            length += read;
            reserve(read);
            if (length == bytes.length) {
                bytes = Arrays.copyOf(bytes, Math.min(2 * length, BYTES + 1));
            }
        }
        return Arrays.copyOf(bytes, length);
    }

    /** Counts decompressed bytes before they are allocated. */
    void reserve(long bytes) {
        expanded += bytes;
        if (bytes < 0 || expanded > BYTES) {
            throw new MathException("too-large", "It expands to more than the limit of " + (BYTES >> 20) + " MB.");
        }
    }

    /** Counts a variable that lies inside {@code depth} structs or cell arrays. */
    void countVariable(int depth) {
        Budget.check();
        Limits.require(depth, NESTING, "The depth of nested structs and cells");
        Limits.require(++variables, VARIABLES, "The number of variables, fields and cells");
    }
}
