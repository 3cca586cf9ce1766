# A GitHub Actions workflow for a game's repository, which keeps relevo.jar in tools/ and its specs in maps/.
# Make the lock once with: relevo lock maps/*.spec --seeds 1..5 -o maps/maps.lock
name: maps
on: [push, pull_request]

jobs:
  verify:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17 }
      - run: java -jar tools/relevo.jar verify maps/maps.lock --junit maps.xml
      - uses: actions/upload-artifact@v4
        if: failure()
        with: { name: changed-maps, path: maps.xml }

  build:
    needs: verify
    runs-on: ubuntu-latest
    strategy:
      matrix: { shard: [1, 2, 3, 4] }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17 }
      - run: >
          java -jar tools/relevo.jar batch maps/*.spec --seeds 1..1000
          --shard ${{ matrix.shard }}/4 -o 'out/{spec}-{seed}.tmx'
      - uses: actions/upload-artifact@v4
        with: { name: 'maps-${{ matrix.shard }}', path: out }
