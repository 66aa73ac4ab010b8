package syslens.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads NumPy's {@code .npz} archives: named arrays, or the one sparse matrix of {@code scipy.sparse.save_npz}. */
final class NpzReader {
    private static final String SUFFIX = ".npy";

    private NpzReader() {}

    static Data read(Path path, DataLimits limits) throws IOException {
        Map<String, NpyArray> arrays = arrays(path, limits);
        if (arrays.keySet().containsAll(Set.of("format", "shape", "data"))
                && array(arrays, "format").data() instanceof Data.Text format) {
            return sparse(arrays, format.text());
        }
        Map<String, Data> fields = new LinkedHashMap<>();
        arrays.forEach((name, array) -> fields.put(name, array.data()));
        return new Data.Fields(fields);
    }

    private static Map<String, NpyArray> arrays(Path path, DataLimits limits) throws IOException {
        Map<String, NpyArray> arrays = new LinkedHashMap<>();
        try (ZipFile archive = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                limits.countVariable(0);
                String name = entry.getName();
                if (!name.endsWith(SUFFIX)) {
                    throw Refusals.format(
                            "It is a spreadsheet or another ZIP archive. Save the sheet as CSV, or unpack the archive.");
                }
                arrays.put(
                        name.substring(0, name.length() - SUFFIX.length()),
                        NpyArray.parse(bytes(archive, entry, limits)));
            }
        } catch (IllegalArgumentException malformedName) {
            throw Refusals.damaged("a name in the archive is not valid text");
        }
        return arrays;
    }

    private static byte[] bytes(ZipFile archive, ZipEntry entry, DataLimits limits) throws IOException {
        limits.reserve(entry.getSize());
        byte[] bytes = new byte[(int) entry.getSize()];
        try (InputStream stream = archive.getInputStream(entry)) {
            CRC32 checksum = new CRC32();
            checksum.update(bytes, 0, stream.readNBytes(bytes, 0, bytes.length));
            if (checksum.getValue() != entry.getCrc()) {
                throw Refusals.damaged("the checksum of " + Refusals.quote(entry.getName()) + " is wrong");
            }
        }
        return bytes;
    }

    private static Data sparse(Map<String, NpyArray> arrays, String format) {
        int rows = numbers(arrays, "shape").count(0);
        int columns = numbers(arrays, "shape").count(1);
        int[] rowOf;
        int[] columnOf;
        if (format.equals("coo")) {
            int entries = numbers(arrays, "row").size();
            rowOf = indices(numbers(arrays, "row"), entries);
            columnOf = indices(numbers(arrays, "col"), entries);
        } else if (format.equals("csr") || format.equals("csc")) {
            boolean byRows = format.equals("csr");
            StoredNumbers stored = numbers(arrays, "indices");
            int[] lines =
                    StoredMatrices.linesOfEntries(numbers(arrays, "indptr"), byRows ? rows : columns, stored.size());
            int[] within = indices(stored, lines.length);
            rowOf = byRows ? lines : within;
            columnOf = byRows ? within : lines;
        } else {
            throw Refusals.format(
                    "It holds a sparse matrix in the format " + Refusals.quote(format) + "; save it with .tocsr().");
        }
        return StoredMatrices.sparse(
                rows, columns, rowOf, columnOf, array(arrays, "data").parts());
    }

    private static int[] indices(StoredNumbers stored, int count) {
        return IntStream.range(0, count).map(stored::count).toArray();
    }

    private static StoredNumbers numbers(Map<String, NpyArray> arrays, String name) {
        return array(arrays, name).parts().get(0);
    }

    private static NpyArray array(Map<String, NpyArray> arrays, String name) {
        NpyArray array = arrays.get(name);
        if (array == null) {
            throw Refusals.damaged("the sparse matrix has no \"" + name + "\"");
        }
        return array;
    }
}
