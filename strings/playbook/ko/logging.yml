name: 로그와 출력 수준
words: 로깅, 로그 레벨, 로그 수준, 상세 로그, 디버그 로그, 로그 파일, verbose, quiet, 진행률 출력
ambiguous: silent
hints: 디버그, 진행률, stderr, 출력
unless: 감사 로그, 로그인, 로그아웃
on: [command, job, api, library]
failures: []
rules:
  - keyword: must
    text: 조용한 모드에서도 오류는 출력한다.
    if: quiet, silent, 조용, 숨기
  - keyword: must
    text: 옵션을 주지 않으면 출력은 지금과 같다.
    if: 옵션, 플래그, verbose, quiet
  - keyword: must_not
    text: 시스템은 어떤 수준에서도 비밀번호, 토큰, 키를 로그에 남기지 않는다.
    unless: quiet, 조용, 진행률
edges:
  - situation: 로그 파일이 커진 경우
    handling: 정해진 크기에서 새 파일로 넘기고 가장 오래된 파일을 지운다
    if: 로그 파일, 파일로
  - situation: 전체 작업량을 모르는 경우
    handling: 백분율 없이 처리 건수만 표시한다
    if: 진행
noGos: []
consider: []
question: 이 출력만 보고 어떤 문제를 진단할 수 있어야 하나요?
