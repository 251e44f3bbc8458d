package ${package};

#parse("/kinds/${kind}/MyPlugin.java")
