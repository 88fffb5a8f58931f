package io.pinback.annotation.review.marker.scan;

import java.util.concurrent.atomic.AtomicLong;

/** A text that counts every character that is read from it or from a part of it: the steps of a scan. */
record CountedText(String text, int start, int end, AtomicLong reads) implements CharSequence {
    static long stepsToScan(String path, String text) {
        var counted = new CountedText(text, 0, text.length(), new AtomicLong());
        MarkerScanner.scan(path, counted);
        return counted.reads.get();
    }

    @Override
    public int length() {
        return end - start;
    }

    @Override
    public char charAt(int index) {
        reads.setPlain(reads.getPlain() + 1);
        return text.charAt(start + index);
    }

    @Override
    public CharSequence subSequence(int from, int to) {
        reads.addAndGet(to - from);
        return new CountedText(text, start + from, start + to, reads);
    }

    @Override
    public String toString() {
        reads.addAndGet(length());
        return text.substring(start, end);
    }
}
