import pcu.api.nacc.NeighbourResolver;
import pcu.contract.NeighbourResolverContract;

class MyPluginTest extends NeighbourResolverContract {
    @Override
    protected NeighbourResolver newResolver() {
        return new MyPlugin();
    }

    /** The table answers at once. */
    @Override
    protected void settle() {}
}
