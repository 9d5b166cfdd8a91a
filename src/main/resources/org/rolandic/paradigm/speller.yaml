# Writing. The model decides how: by flashes with p300, by a switch with move-rest, and otherwise by two movements.
# To change it, copy it into the data folder's paradigms/ under a name of your own.
version: 1
runs:
  - task: speller

    # A text to copy. That gives the decoder labels, and the run ends with the text. Without one, spelling is free.
    # copy: Hello world.

    # What is already written.
    text: ""

    # A word list or any text in the data folder's languages/, and the browser's voice for it. Without one, English.
    # language: german.txt
    # voice: de

    # How many whole words are offered, from 0 to 7.
    words: 7

    # The time to find the next symbol, after each that is written.
    lookSeconds: 2.5

    # Movements and switch: an answer ends at a decision, or after answerSeconds. The next question shows for restSeconds.
    answerSeconds: 4
    restSeconds: 1

    # P300: how long a flash is lit, the time from one to the next, and when to give up on a symbol.
    flashSeconds: 0.1
    flashIntervalSeconds: 0.175
    selectionSeconds: 30
