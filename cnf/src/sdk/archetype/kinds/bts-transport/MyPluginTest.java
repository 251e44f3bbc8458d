import pcu.api.bts.BtsTransport;
import pcu.contract.WrappingBtsTransportContract;

class MyPluginTest extends WrappingBtsTransportContract {
    @Override
    protected BtsTransport wrap(BtsTransport inner) {
        return new MyPlugin(inner);
    }
}
