name: 홈 화면 위젯
words: 홈 화면 위젯, 바탕화면 위젯, 잠금 화면 위젯, app widget
ambiguous: 위젯, widget
hints: 홈 화면, 바탕화면, 앱을 열지, 앱을 켜지, 안드로이드, ios
unless: 위젯에, 대시보드, 플러터
on: [screen]
failures:
  - title: 위젯을 갱신할 수 없음
    given: 데이터를 가져올 수 없다
    when: 갱신할 때가 된다
    outcome: 위젯은 마지막 내용을 유지하고 갱신에 실패했다고 표시한다
    needs: server
    rules:
      - keyword: must
        text: 앱을 열지 않아도 다음 갱신 때 다시 시도한다.
rules:
  - keyword: must
    text: 위젯의 항목을 누르면 앱에서 그 항목을 연다.
    if: 목록, 할 일, 메모, 일정
    unless: 체크, 완료
  - keyword: must
    text: 앱에서 바꾼 내용은 홈 화면으로 돌아왔을 때 위젯에 반영되어 있다.
edges:
  - situation: 표시할 내용이 없다
    handling: 없다고 안내하고, 누르면 앱을 연다
  - situation: 내용이 위젯에 다 들어가지 않는다
    handling: 앞에서부터 보여 주고 나머지 개수를 표시한다
    if: 목록, 할 일, 메모, 일정
noGos: []
consider:
  - 어떤 크기를 제공하고, 가장 작은 위젯에는 무엇을 보여 주나요?
  - 위젯에서 조작도 하나요, 보기만 하나요?
prompts:
  alternate: 앱을 설정하거나 로그인하기 전에는 무엇을 보여 주나요?
question: 위젯에 나오는 것 중 옆 사람이 보면 안 되는 내용은 없나요?
