package pcu.rig.gb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcu.api.Octets;
import pcu.sim.phone.PhoneListener;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.sgsn.Elements;
import pcu.sim.sgsn.Iei;
import pcu.sim.stack.MobileIdentity;
import pcu.sim.testbed.Handset;

class PagingTest extends Served {
    private final List<Boolean> heard = new ArrayList<>();

    @ParameterizedTest(name = "PS {0}, TMSI {1}, on the cell''s BVC {2}")
    @CsvSource({
        "true, true, false", "true, false, false", "true, true, true", "true, false, true",
        "false, true, false", "false, false, false", "false, true, true", "false, false, true"
    })
    void aSleepingPhoneIsPagedByTmsiIfThereIsOneAndInTheGroupOfItsImsi(boolean packet, boolean tmsi, boolean cellBvc) {
        serve(spec -> spec.pagingMultiframes(9).networkMode(1));
        Handset phone = watched(cell.addPhone(PhoneSpec.numbered(123).drx(true)));
        Elements page = new Elements()
                .add(
                        Iei.IMSI,
                        MobileIdentity.ofDigits(
                                MobileIdentity.IMSI, phone.radio().imsi().digits()))
                .add(Iei.BVCI, 2, cell.bvci());
        if (tmsi) {
            page.add(Iei.TMSI, 4, phone.subscriber().ptmsi());
        }
        sgsn.sendBssgp(cell.gb().nsei(), cellBvc ? cell.bvci() : 0, page.encode((byte) (packet ? 0x06 : 0x07)));
        run(3);
        assertThat(heard).containsExactly(packet);
        assertThat(pages)
                .singleElement()
                .matches(sent -> sent.timeslot() == -1 && sent.page().tmsi().isPresent() == tmsi);
        assertThat(rig.counter(packet ? "pcu:sgsn/rx_paging_ps" : "pcu:sgsn/rx_paging_cs"))
                .isOne();
    }

    @Test
    void aPageRepeatedWithinT3113GoesOutOnce() {
        serve("timer T3113 4");
        Handset phone = phone(1);
        phone.radio().switchOff();
        for (int second = 0; second < 4; second++) {
            sgsn.pagePs(phone.subscriber(), true);
            run(1.01);
        }
        assertThat(pages).hasSize(1);
        sgsn.pagePs(phone.subscriber(), true);
        run(1);
        assertThat(pages).hasSize(2);
        assertThat(rig.counter("bts/pch:requests:already")).isEqualTo(3);
        assertThat(rig.counter("bts/pch:requests:timeout")).isOne();
    }

    @Test
    void theAnswerEndsTheWaitThoughThePhonesImsiIsUnknown() {
        serve();
        Handset phone = phone(1);
        for (int i = 0; i < 2; i++) {
            sgsn.pagePs(phone.subscriber(), true);
            run(3);
        }
        run(10);
        assertThat(phone.stack().pages()).isEqualTo(2);
        assertThat(rig.counter("bts/pch:requests:timeout")).isZero();
    }

    @Test
    void aPhoneInATransferGetsItsCsPageOnOnePdchAlone() {
        serve();
        Handset phone = watched(phone(1));
        phone.download();
        run(3);
        sgsn.pageCs(phone.subscriber(), true);
        run(0.5);
        assertThat(heard).containsExactly(false);
        assertThat(pages).singleElement().matches(sent -> sent.timeslot() >= 0);
    }

    @Test
    void aCsPageForAnUnknownPhoneReachesEveryPhoneInATransfer() {
        serve("alloc-algorithm a");
        List<Handset> phones =
                IntStream.of(1, 2, 3).mapToObj(this::phone).map(this::watched).toList();
        phones.forEach(Handset::upload);
        run(5);
        for (Handset phone : phones) {
            byte[] identity = MobileIdentity.ofDigits(
                    MobileIdentity.IMSI, phone.radio().imsi().digits());
            cell.radio().page(Octets.copyOf(identity), 0);
        }
        run(1);
        assertThat(heard).containsExactly(false, false, false);
        assertThat(pages.stream().map(SentPage::timeslot).distinct()).hasSize(3).doesNotContain(-1);
    }

    private Handset watched(Handset phone) {
        phone.observe(new PhoneListener() {
            @Override
            public void onFrame(byte[] frame) {}

            @Override
            public void onPage(boolean packet) {
                heard.add(packet);
            }
        });
        return phone;
    }
}
