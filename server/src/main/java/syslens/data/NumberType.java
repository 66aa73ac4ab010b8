package syslens.data;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import syslens.math.exact.Rational;

/** How a binary file stores one number. */
enum NumberType {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    SINGLE(4),
    DOUBLE(8);

    private final int bytes;

    NumberType(int bytes) {
        this.bytes = bytes;
    }

    int bytes() {
        return bytes;
    }

    /** Whether a double holds every number of this type. */
    boolean fitsDouble() {
        return this != INT64 && this != UINT64;
    }

    double read(ByteBuffer buffer, int offset) {
        return switch (this) {
            case INT8 -> buffer.get(offset);
            case UINT8 -> Byte.toUnsignedInt(buffer.get(offset));
            case INT16 -> buffer.getShort(offset);
            case UINT16 -> buffer.getChar(offset);
            case INT32 -> buffer.getInt(offset);
            case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt(offset));
            case INT64, UINT64 -> readExact(buffer, offset).doubleValue();
            case SINGLE -> buffer.getFloat(offset);
            case DOUBLE -> buffer.getDouble(offset);
        };
    }

    /** Precondition: the number is finite. */
    Rational readExact(ByteBuffer buffer, int offset) {
        return switch (this) {
            case INT64 -> Rational.of(buffer.getLong(offset));
            case UINT64 -> Rational.of(new BigInteger(Long.toUnsignedString(buffer.getLong(offset))));
            default -> Rational.ofDouble(read(buffer, offset));
        };
    }
}
