package syslens.data;

import java.nio.ByteBuffer;
import syslens.math.exact.Rational;

/** A run of numbers inside a binary file, read in place. Number {@code k} starts at byte {@code k * stride}. */
record StoredNumbers(ByteBuffer bytes, NumberType type, int stride) {
    static StoredNumbers packed(ByteBuffer bytes, NumberType type) {
        return new StoredNumbers(bytes, type, type.bytes());
    }

    /** Takes the next {@code length} bytes from a buffer, keeping its byte order. */
    static ByteBuffer take(ByteBuffer buffer, double length) {
        if (!(length >= 0 && length <= buffer.remaining())) {
            throw Refusals.damaged("it announces more data than it holds");
        }
        ByteBuffer part = buffer.slice(buffer.position(), (int) length).order(buffer.order());
        buffer.position(buffer.position() + (int) length);
        return part;
    }

    int size() {
        return (bytes.limit() + stride - type.bytes()) / stride;
    }

    double get(int index) {
        return type.read(bytes, offset(index));
    }

    Rational exact(int index) {
        return type.readExact(bytes, offset(index));
    }

    /** A number that must be a size or an index. */
    int count(int index) {
        double value = get(index);
        if (!(value >= 0 && value <= Integer.MAX_VALUE && value == Math.rint(value))) {
            throw Refusals.damaged(value + " stands where a size or an index should");
        }
        return (int) value;
    }

    /** The {@code length} numbers from {@code first} on. */
    StoredNumbers range(int first, int length) {
        ByteBuffer rest = bytes.duplicate().order(bytes.order());
        take(rest, (double) first * stride);
        return new StoredNumbers(take(rest, (double) length * stride), type, stride);
    }

    private int offset(int index) {
        if (index >= size()) {
            throw Refusals.damaged("an array has fewer numbers than its size says");
        }
        return index * stride;
    }
}
