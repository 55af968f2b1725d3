name: 모의 실행
words: 드라이런, 드라이 런, 모의 실행, dry run, dry-run, 적용하지 않고
hints: 미리 확인, 시뮬레이션, 변경 없이
unless: 링크 미리보기, 인쇄 미리보기
on: [command, api, job]
anywhere: true
failures:
  - title: 실제 실행이 실패할 입력
    given: 실제 실행에서 거부될 입력이 있다
    when: 사용자가 모의 실행을 한다
    outcome: 시스템은 실제 실행과 같은 오류를 알리고 실패로 끝낸다
    rules:
      - keyword: must
        text: 시스템은 확인할 수 있는 나머지 변경도 나열한다.
rules:
  - keyword: must
    text: 모의 실행은 실제 실행과 같은 기준으로 대상을 고르고 대상별 예정 작업을 나열한다.
  - keyword: must
    text: 결과에 모의 실행이며 바뀐 것이 없음을 명시한다.
  - keyword: must
    text: 결과 끝에 삭제될 건수를 표시한다.
    if: 삭제, 제거, 정리
  - keyword: must_not
    text: 시스템은 모의 실행 중 아무것도 변경, 삭제, 전송하지 않는다.
candidates:
  empty: 바뀔 것이 없다고 알리고 성공으로 끝낸다
edges:
  - situation: 강제 실행 옵션과 함께 쓴 경우
    handling: 모의 실행을 우선해 아무것도 바꾸지 않는다
    on: [command]
    if: force, yes, 강제, 확인
noGos: []
consider: []
question: 스크립트가 결과를 읽게 되어 형식을 계속 유지해야 하나요?
