// A record in an interface is public even if the interface is not, but no program can name it.
def isReachable(type) {
  type == null || (!javassist.Modifier.isPackage(type.modifiers) && isReachable(type.declaringClass))
}

jApiClasses.removeIf { it.oldClass.isPresent() && !isReachable(it.oldClass.get()) }
jApiClasses
