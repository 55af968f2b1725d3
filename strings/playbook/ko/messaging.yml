name: 채팅과 메시지
words: 채팅, 쪽지, 다이렉트 메시지, 1:1 대화, 대화방, 메시지 보내기, 개인 메시지, 읽음 표시, dm 기능, 메신저 기능
hints: 메시지, 대화, 안 읽은, 실시간, 입력 중, chat
unless: 오류 메시지, 에러 메시지, 커밋 메시지, 메시지 큐, 챗봇, llm, ai 채팅
on: [screen, api]
failures:
  - title: 메시지를 보낼 수 없음
    given: 연결이 끊겼거나 상대에게 전달할 수 없다
    when: 사용자가 메시지를 보낸다
    outcome: 시스템은 전송 실패로 표시하고 다시 보낼 수 있게 내용을 남긴다
    rules:
      - keyword: must
        text: 다시 보낸 메시지는 한 번만 전달한다.
rules:
  - keyword: must
    text: 모든 참여자에게 메시지를 같은 순서로 표시한다.
  - keyword: must
    text: 대화 내용과 첨부는 현재 참여자에게만 제공한다.
  - keyword: must
    on: [screen]
    text: 보낸 사람에게 전송 중, 전송 완료, 실패 상태를 구분해 표시한다.
  - keyword: must
    text: 한 기기에서 읽으면 다른 기기의 안 읽은 수도 함께 갱신한다.
  - keyword: must_not
    on: [screen]
    text: 이전 메시지를 읽는 동안에는 새 메시지가 와도 스크롤을 옮기지 않는다.
edges:
  - situation: 상대가 접속해 있지 않다
    handling: 메시지를 보관했다가 돌아오면 전달한다
  - situation: 참여자가 탈퇴한다
    handling: 남은 사람의 대화는 유지하고 탈퇴한 사용자로 표시한다
noGos:
  - subject: 음성·영상 통화
    if: 채팅, 실시간
    reason: 실시간 미디어 인프라가 따로 필요하다
    kind: outside-scope
    unless: 음성, 영상, 통화
consider:
  - 누가 누구에게 대화를 걸 수 있나요?
  - 보낸 메시지를 고치거나 지울 수 있나요?
  - 나중에 들어온 사람도 이전 대화를 보나요?
question: 관리자가 메시지를 읽을 수 있나요? 참여자는 그 사실을 알고 있나요?
