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
  - situation: 모의 실행 뒤 데이터가 바뀐 경우
    handling: 실제 실행은 그 시점의 데이터를 처리하고 처리 내역을 알린다
noGos:
  - subject: 계획을 저장했다가 적용하기
    reason: 그사이 바뀐 것이 없는지 검증해야 한다
    kind: deferred
    unless: 저장, 나중에 적용
consider:
  - 절대 건드리면 안 되는 것은 무엇인가요?
  - 실제 실행에서만 알 수 있는 것은 무엇인가요?
  - 변경이 발견돼도 성공인가요?
question: 스크립트가 결과를 읽게 되어 형식을 계속 유지해야 하나요?
