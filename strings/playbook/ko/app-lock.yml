name: 앱 잠금
words: 앱 잠금, 잠금 기능, 생체 인증, 지문 인증, 암호 잠금, 비밀번호 잠금
hints: 지문, 생체, 비밀번호, 암호
unless: 로그인, 게시, 문서, 계정
on: [screen]
anywhere: true
failures:
  - title: 잠금 해제 실패
    given: 지문이나 암호가 맞지 않는다
    when: 사용자가 잠금을 풀려고 한다
    outcome: 시스템은 해제를 거부하고 어떤 내용도 보여 주지 않는다
    rules:
      - keyword: must
        text: 5번 연속 실패하면 30초 뒤에 다시 시도할 수 있다.
rules:
  - keyword: must
    text: 잠금은 기본으로 꺼져 있고, 켠 뒤에 끄려면 잠금을 풀어야 한다.
  - keyword: must
    text: 앱을 시작할 때와 백그라운드에서 1분이 지났을 때 잠근다.
  - keyword: must
    text: 잠금을 켜면 최근 앱 화면에서 내용을 가린다.
    if: 안드로이드, 아이폰, 폰, 모바일, 지문, 생체
edges:
  - situation: 생체 인증을 쓸 수 없는 기기다
    handling: 기기의 화면 잠금 암호로 푼다
    if: 지문, 생체, 페이스, face
  - situation: 링크로 앱을 연다
    handling: 잠금을 먼저 푼 뒤 그 화면으로 이동한다
noGos:
  - subject: 저장된 데이터 암호화
    reason: 잠금은 화면 접근만 막는다
    kind: outside-scope
    unless: 암호화
consider:
  - 앱 전용 암호인가요, 기기 암호인가요?
  - 암호를 잊으면 어떻게 들어오나요?
question: 잠겨 있는 동안에도 알림과 위젯에는 무엇이 보이나요?
