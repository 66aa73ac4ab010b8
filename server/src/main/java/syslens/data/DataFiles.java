package syslens.data;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import syslens.math.Caveat;
import syslens.math.Computed;
import syslens.math.Limits;
import syslens.math.MathException;
import syslens.syntax.SourceDecoder;

/** Reads a data file of any known format. The content decides the format, not the file's name. */
public final class DataFiles {
    private static final int LISTED_VARIABLES = 5;

    private DataFiles() {}

    /**
     * The file's content, with its format as the method and an account of how it was read as the details.
     *
     * @throws MathException with a code that starts with {@code data-}, or {@code too-large}; the message names the file
     */
    public static Computed<Data> read(Path path, ReadOptions options) {
        String name = String.valueOf(path.getFileName());
        try {
            return withUnreadableReported(readFile(path, options), name);
        } catch (MathException refusal) {
            throw new MathException(refusal.code(), name + ": " + refusal.getMessage());
        } catch (ZipException | EOFException failure) {
            throw new MathException(
                    "data-damaged", name + ": The file is damaged or cut short: its compressed data is invalid.");
        } catch (IOException failure) {
            String cause = failure instanceof AccessDeniedException ? "permission is denied" : failure.getMessage();
            throw new MathException("data-not-found", name + " cannot be read: " + cause + ".");
        }
    }

    private static Computed<Data> readFile(Path path, ReadOptions options) throws IOException {
        if (!Files.exists(path)) {
            throw new MathException(
                    "data-not-found",
                    "There is no such file in "
                            + path.toAbsolutePath().normalize().getParent() + ".");
        }
        if (!Files.isRegularFile(path)) {
            throw new MathException(
                    "data-not-found", "It is a folder, a device or a pipe. Only regular files are read.");
        }
        long size = Files.size(path);
        Limits.require((double) size, DataLimits.BYTES, "The file's size in bytes");
        byte[] bytes = new byte[(int) size];
        try (InputStream stream = Files.newInputStream(path)) {
            if (stream.readNBytes(bytes, 0, bytes.length) < size) {
                throw new IOException("it is still being written");
            }
        }
        DataLimits limits = new DataLimits();
        if (startsWith(bytes, "PK\3\4") || startsWith(bytes, "PK\5\6")) {
            return whole(Computed.by("NumPy archive", NpzReader.read(path, limits)), options);
        }
        if (startsWith(bytes, "\u001F\u008B")) {
            try (InputStream stream = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                return decode(limits.expand(stream), options, limits).withDetail("compression", "gzip");
            }
        }
        return decode(bytes, options, limits);
    }

    /** The content of any file but an archive. */
    static Computed<Data> decode(byte[] bytes, ReadOptions options, DataLimits limits) throws IOException {
        if (Mat5Reader.recognises(bytes)) {
            return whole(Computed.by("MAT 5", Mat5Reader.read(bytes, limits)), options);
        }
        if (Mat4Reader.recognises(bytes)) {
            return whole(Computed.by("MAT 4", Mat4Reader.read(bytes, limits)), options);
        }
        if (startsWith(bytes, NpyArray.MAGIC)) {
            return whole(Computed.by("NumPy array", NpyArray.parse(bytes).data()), options);
        }
        if (startsWith(bytes, "Octave-1-") || startsWith(bytes, "\u0089HDF")) {
            throw Refusals.format("It is in HDF5 or Octave's binary format. Save it again with save -v7.");
        }
        String text = SourceDecoder.decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw Refusals.format(
                    "It is a binary file of an unknown kind. Save it as MAT (-v7), NumPy, MatrixMarket or CSV.");
        }
        if (MatrixMarketReader.recognises(text)) {
            return whole(MatrixMarketReader.read(text), options);
        }
        if (OctaveTextReader.recognises(text)) {
            return whole(Computed.by("Octave text", OctaveTextReader.read(text, limits)), options);
        }
        return TableReader.read(text, options);
    }

    /** A file that describes itself takes no options, and ignoring one would mislead. */
    private static Computed<Data> whole(Computed<Data> content, ReadOptions options) {
        if (!options.equals(ReadOptions.DETECT)) {
            throw Refusals.format(
                    "Its format is " + content.method() + ". Options such as flat apply only to CSV and plain text.");
        }
        if (content.value() instanceof Data.Unreadable unreadable) {
            throw new MathException("data-cell", "It " + unreadable.reason() + ".");
        }
        return content;
    }

    private static Computed<Data> withUnreadableReported(Computed<Data> content, String file) {
        List<Caveat> caveats = new ArrayList<>();
        content.caveats().forEach(caveat -> caveats.add(new Caveat(caveat.code(), file + ": " + caveat.message())));
        List<String> unreadable = new ArrayList<>();
        collectUnreadable("", content.value(), unreadable);
        Computed<Data> named = new Computed<>(content.value(), content.method(), content.details(), caveats);
        return unreadable.isEmpty()
                ? named
                : named.withDetail(
                        "not_read",
                        String.join("; ", unreadable.subList(0, Math.min(LISTED_VARIABLES, unreadable.size()))));
    }

    private static void collectUnreadable(String name, Data data, List<String> into) {
        if (data instanceof Data.Unreadable unreadable) {
            into.add(name + " " + unreadable.reason());
        } else if (data instanceof Data.Fields struct) {
            struct.fields()
                    .forEach((field, value) ->
                            collectUnreadable(name.isEmpty() ? field : name + "." + field, value, into));
        }
    }

    private static boolean startsWith(byte[] bytes, String magic) {
        return new String(bytes, 0, Math.min(bytes.length, magic.length()), StandardCharsets.ISO_8859_1).equals(magic);
    }
}
