packages:
  - packages/*

# Every native part that we use ships prebuilt, so no dependency needs to run a script.
onlyBuiltDependencies: []
