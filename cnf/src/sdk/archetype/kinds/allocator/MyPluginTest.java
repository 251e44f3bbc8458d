import pcu.api.alloc.Allocator;
import pcu.contract.AllocatorContract;

class MyPluginTest extends AllocatorContract {
    @Override
    protected Allocator newAllocator() {
        return new MyPlugin();
    }
}
