package io.pinback.annotation.platform.storage;

/** A stretch of a stored file, and the size of the whole file. */
@SuppressWarnings("ArrayRecordComponent") // It is only ever passed on.
record Piece(byte[] bytes, long fileSize) {
    /** Small enough that every download can hold one, and large enough that a distant bucket still sends quickly. */
    static final int MAX_BYTES = 256 * 1024;
}
