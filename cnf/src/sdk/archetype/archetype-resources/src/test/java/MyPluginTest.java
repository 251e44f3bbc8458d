package ${package};

#parse("/kinds/${kind}/MyPluginTest.java")
