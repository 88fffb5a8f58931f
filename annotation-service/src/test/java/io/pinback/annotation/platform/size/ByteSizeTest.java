package io.pinback.annotation.platform.size;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ByteSizeTest {
    @ParameterizedTest
    @CsvSource({
        "50GB,53687091200",
        "50 gb,53687091200",
        "50G,53687091200",
        "50Gi,53687091200",
        "50GiB,53687091200",
        "1.5KB,1536",
        "2TB,2199023255552",
        "4096,4096"
    })
    void aSizeIsReadInItsUsualSpellings(String text, long bytes) {
        assertThat(ByteSize.parse(text)).hasValue(bytes);
    }

    @ParameterizedTest
    @CsvSource({
        "0,0 B",
        "1023,1023 B",
        "1536,1.5 KB",
        "53687091199,49.99 GB",
        "53687091200,50 GB",
        "2251799813685248,2048 TB"
    })
    void aSizeIsWrittenInItsLargestUnit(long bytes, String text) {
        assertThat(ByteSize.format(bytes)).isEqualTo(text);
    }

    @Test
    void whatIsWrittenReadsAsNoMoreThanTheSizeAndWithinOnePercentOfIt() {
        var random = new Random(1);
        for (int i = 0; i < 1_000; i++) {
            long bytes = random.nextLong() >>> (1 + random.nextInt(63));
            assertThat(ByteSize.parse(ByteSize.format(bytes)).orElseThrow()).isBetween(bytes - bytes / 100 - 1, bytes);
        }
    }
}
