package pcu.vty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class ImsiFilterTest extends VtyFixture {
    private static final Logger TBF = LoggerFactory.getLogger("pcu.tbf");

    @Test
    void onlyTheLinesOfOnePhonePassUntilTheFilterIsLifted() throws IOException {
        start("log stderr\n logging filter imsi 00101000001");

        TBF.warn("imsi=00101000001 ours");
        TBF.warn("imsi=001010000012 a longer one");
        TBF.warn("of no phone");
        assertThat(running()).contains(" logging filter imsi 00101000001");
        assertThatThrownBy(() -> configure("log stderr", "logging filter imsi 12x"))
                .hasMessageContaining("6 to 15");
        configure("log stderr", "no logging filter imsi");
        TBF.warn("all again");

        vty.deactivate();
        assertThat(standardError.toString(StandardCharsets.UTF_8).lines())
                .containsExactly("DTBF NOTICE imsi=00101000001 ours", "DTBF NOTICE all again");
    }
}
